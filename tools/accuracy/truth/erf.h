#pragma once

#include "kernels/tables/erf.h"
#include "tools/accuracy/truth/shared/gaussians.h"

namespace expsum::accuracy::truth {

struct Erf {
  static constexpr Shape kShape = {-1, 1, -1};

  static Big exact(const Big& x) { return Big::of(mpfr_erf, x); }

  template <class R>
  static R quick(Point<R> p) {
    return std::erf(p.x);
  }

  template <class T>
  static Landscape landscape() {
    Landscape result{range<T>({-6, 6}, {-4, 4}),
                     range<T>({4, 6}, {2.5, 4}),
                     {1, by_type<T>(5.9215871957945, 3.9192059), kernels::ErfTable<T>::kSaturation},
                     {},
                     Trend{kEverything, true}};
    result.deviation = 1 / std::numbers::sqrt2;
    if constexpr (kIsDouble<T>) {
      using Table = kernels::ErfTable<T>;
      result.edges =
          sequence(std::size(Table::kRows), [](double k) { return (k + 0.5) * Table::kStep; });
    } else {
      result.edges = sequence(12, [](double k) { return k / 3; });
    }
    return result;
  }
};

}  // namespace expsum::accuracy::truth
