#pragma once

#include "tools/accuracy/truth/shared/circular.h"
#include "tools/accuracy/truth/sin.h"

namespace expsum::accuracy::truth {

struct Tan {
  static constexpr Shape kShape = {.parity = -1};

  static Big exact(const Big& x) { return Big::of(mpfr_tan, x); }

  template <class R>
  static R quick(Point<R> p) {
    return turned_sine(p.x, 0) / turned_sine(p.x, 1);
  }

  template <class T>
  static Landscape landscape() {
    return Sin::landscape<T>();
  }
};

}  // namespace expsum::accuracy::truth
