#pragma once

#include "tools/accuracy/truth/shared/half_turns.h"

namespace expsum::accuracy::truth {

struct Tanpi {
  static constexpr Shape kShape = {.parity = -1};

  static Big exact(const Big& x) { return Big::of(mpfr_tanpi, x); }

  template <class R>
  static R quick(Point<R> p) {
    return quick_sinpi(p.x) / quick_cospi(p.x);
  }

  template <class T>
  static Landscape landscape() {
    return half_turns<T>();
  }
};

}  // namespace expsum::accuracy::truth
