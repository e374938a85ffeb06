#pragma once

#include "tools/accuracy/truth/shared/inverses.h"

namespace expsum::accuracy::truth {

struct Erfcinv {
  static Big exact(const Big& x) { return inverse_of_erf(1 - x, x > 1 ? 2 - x : x); }

  template <class R>
  static R quick(Point<R> p) {
    return invert(1 - p.x, std::min(p.x, 2 - p.x), p.near);
  }

  template <class T>
  static Landscape landscape() {
    return {
        {0, 2}, {0, 1e-30}, {0.5, 1, 2}, inverse_edges<T>(std::identity()), Trend{{0, 2}, false}};
  }
};

}  // namespace expsum::accuracy::truth
