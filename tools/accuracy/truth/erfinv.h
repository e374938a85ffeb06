#pragma once

#include "tools/accuracy/truth/shared/inverses.h"

namespace expsum::accuracy::truth {

struct Erfinv {
  static constexpr Shape kShape = {.parity = -1};

  static Big exact(const Big& x) { return inverse_of_erf(x, 1 - abs(x)); }

  template <class R>
  static R quick(Point<R> p) {
    return invert(p.x, 1 - std::abs(p.x), p.near);
  }

  template <class T>
  static Landscape landscape() {
    return {{-1, 1},
            {0.9999, 1},
            {1},
            inverse_edges<T>([](double t) { return 1 - t; }),
            Trend{{-1, 1}, true}};
  }
};

}  // namespace expsum::accuracy::truth
