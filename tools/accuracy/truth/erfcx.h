#pragma once

#include "kernels/tables/erfcx.h"
#include "tools/accuracy/truth/shared/gaussians.h"

namespace expsum::accuracy::truth {

struct Erfcx {
  static constexpr Shape kShape = {.lowest = 0};

  static Big exact(const Big& x) {
    if (!(x > kFar)) {
      return exp(x * x) * erfc(x);
    }
    Big series = 1;
    for (int k = 8; k > 0; --k) {
      series = 1 - series * (2 * k - 1) / (2 * x * x);
    }
    return series / (x * root_pi());
  }

  template <class R>
  static R quick(Point<R> p) {
    if (std::abs(p.x) < 1 || p.x < -100) {
      return std::exp(p.x * p.x) * std::erfc(p.x);
    }
    return p.x > 25 ? far_erfcx(p.x) : exp_square(p.x, R{1}) * std::erfc(p.x);
  }

  template <class T>
  static Landscape landscape() {
    using Table = kernels::ErfcxTable<T>;
    Landscape result{range<T>({-6, 26}, {-4, 9}),
                     {26, 1000},
                     {Table::kMirror, Table::kAsymptote, by_type<T>(26.62873571375149, 9.3824141),
                      by_type<T>(2.5356e307, 4.8e37)},
                     {}};
    if constexpr (kIsDouble<T>) {
      result.edges = grid_edges<Table>([](double v) { return v - 1; });
    } else {
      result.edges = geometric_edges<Table>();
    }
    return result;
  }
};

}  // namespace expsum::accuracy::truth
