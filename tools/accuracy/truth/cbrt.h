#pragma once

#include "tools/accuracy/truth/shared/common.h"

namespace expsum::accuracy::truth {

struct Cbrt {
  static constexpr Shape kShape = {.parity = -1};

  static Big exact(const Big& x) { return Big::of(mpfr_cbrt, x); }

  template <class R>
  static R quick(Point<R> p) {
    return std::cbrt(p.x);
  }

  template <class T>
  static Landscape landscape() {
    return {{-1000, 1000}, {0, 4 * double{std::numeric_limits<T>::min()}}, {1, 2, 4}, {}};
  }
};

}  // namespace expsum::accuracy::truth
