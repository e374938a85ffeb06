#pragma once

#include "tools/accuracy/truth/shared/common.h"

namespace expsum::accuracy::truth {

struct Atan {
  static constexpr Shape kShape = {.parity = -1};

  static Big exact(const Big& x) { return Big::of(mpfr_atan, x); }

  template <class R>
  static R quick(Point<R> p) {
    return std::atan(p.x);
  }

  template <class T>
  static Landscape landscape() {
    return {{-10, 10}, {1e3, 1e18}, {0.375, 0.5, 0.75, 1, 1.5, 2, 3}, {}};
  }
};

}  // namespace expsum::accuracy::truth
