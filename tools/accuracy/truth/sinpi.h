#pragma once

#include "tools/accuracy/truth/shared/half_turns.h"

namespace expsum::accuracy::truth {

struct Sinpi {
  static constexpr Shape kShape = {-1, 1, -1};

  static Big exact(const Big& x) { return Big::of(mpfr_sinpi, x); }

  template <class R>
  static R quick(Point<R> p) {
    return quick_sinpi(p.x);
  }

  template <class T>
  static Landscape landscape() {
    return half_turns<T>();
  }
};

}  // namespace expsum::accuracy::truth
