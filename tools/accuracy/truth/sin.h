#pragma once

#include "tools/accuracy/truth/shared/circular.h"

namespace expsum::accuracy::truth {

struct Sin {
  static constexpr Shape kShape = {-1, 1, -1};

  static Big exact(const Big& x) { return Big::of(mpfr_sin, x); }

  template <class R>
  static R quick(Point<R> p) {
    return turned_sine(p.x, 0);
  }

  template <class T>
  static Landscape landscape() {
    constexpr double kPi = std::numbers::pi;
    Landscape result{{-100, 100},
                     {1e3, 1e6},
                     {kPi / 8, kPi / 4, kPi / 2, 0.75 * kPi, kPi, 1e22},
                     hardest_angles<T>()};
    for (int k = 0; k < 2000; ++k) {
      result.edges.push_back(k * kPi / 8);
    }
    return result;
  }
};

}  // namespace expsum::accuracy::truth
