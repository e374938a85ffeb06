#pragma once

#include "tools/accuracy/truth/erfcinv.h"
#include "tools/accuracy/truth/shared/inverses.h"

namespace expsum::accuracy::truth {

struct NormalQuantile {
  static Big exact(const Big& x) { return 0 - sqrt(Big(2)) * Erfcinv::exact(2 * x); }

  template <class R>
  static R quick(Point<R> p) {
    return -std::numbers::sqrt2_v<R> *
           Erfcinv::quick<R>({2 * p.x, p.near / std::numbers::sqrt2_v<R>});
  }

  template <class T>
  static Landscape landscape() {
    return {{0, 1},
            {0, 1e-30},
            {0.25, 0.5, 1},
            inverse_edges<T>([](double t) { return t / 2; }),
            Trend{{0, 1}, true}};
  }
};

}  // namespace expsum::accuracy::truth
