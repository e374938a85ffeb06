#pragma once

#include "tools/accuracy/truth/shared/circular.h"
#include "tools/accuracy/truth/sin.h"

namespace expsum::accuracy::truth {

struct Cos {
  static constexpr Shape kShape = {-1, 1, 1};

  static Big exact(const Big& x) { return Big::of(mpfr_cos, x); }

  template <class R>
  static R quick(Point<R> p) {
    return turned_sine(p.x, 1);
  }

  template <class T>
  static Landscape landscape() {
    return Sin::landscape<T>();
  }
};

}  // namespace expsum::accuracy::truth
