#pragma once

#include "tools/accuracy/truth/shared/fixed_orders.h"

namespace expsum::accuracy::truth {

struct ExpintE1 {
  static constexpr Shape kShape = {.lowest = 0};

  static Big exact(const Big& x) { return x < 0 ? NAN : x > 5000 ? 0 : -Big::of(mpfr_eint, -x); }

  template <class R>
  static R quick(Point<R> p) {
    if (!(p.x >= 0 && p.x < 5000)) {
      return p.x > 0 ? 0 : NAN;
    }
    R sum = 0;
    if (p.x < 0.75) {
      for (int k = 24; k > 0; --k) {
        sum = p.x / k * (R{1} / k - sum);
      }
      return sum - std::numbers::egamma_v<R> - std::log(p.x);
    }
    for (int k = 12 + static_cast<int>(150 / p.x); k > 0; --k) {
      sum = k * k / (p.x + (2 * k + 1) - sum);
    }
    return std::exp(-p.x) / (p.x + 1 - sum);
  }

  template <class T>
  static Landscape landscape() {
    return on_the_grid({30, by_type<T>(745.0, 104.0)},
                       {0.5, 8, 512, by_type<T>(701.8, 82.9), by_type<T>(738.5, 99.4)});
  }
};

}  // namespace expsum::accuracy::truth
