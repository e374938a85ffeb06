#pragma once

#include "kernels/tables/erfc.h"
#include "tools/accuracy/truth/shared/gaussians.h"

namespace expsum::accuracy::truth {

struct Erfc {
  static constexpr Shape kShape = {0, 2};

  static Big exact(const Big& x) { return Big::of(mpfr_erfc, x); }

  template <class R>
  static R quick(Point<R> p) {
    return std::erfc(p.x);
  }

  template <class T>
  static Landscape landscape() {
    Landscape result{
        range<T>({-6, 26}, {-4, 9}), range<T>({26, 27.3}, {9, 10.1}),
        by_type<T, std::vector<double>>({5.8636, 26.5, 26.5433, 27.2134, 27.226, 27.375},
                                        {3.8325, 9.125, 9.1945, 10.0198, 10.0542, 10.25}),
        tail_edges<kernels::ErfcTable<T>>(), Trend{kEverything, false}};
    result.deviation = 1 / std::numbers::sqrt2;
    return result;
  }
};

}  // namespace expsum::accuracy::truth
