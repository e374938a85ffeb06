#pragma once

#include "tools/accuracy/truth/sinh.h"

namespace expsum::accuracy::truth {

struct Cosh {
  static constexpr Shape kShape = {1, kEverything.upper, 1};

  static Big exact(const Big& x) { return Big::of(mpfr_cosh, x); }

  template <class R>
  static R quick(Point<R> p) {
    return std::cosh(p.x);
  }

  template <class T>
  static Landscape landscape() {
    return Sinh::landscape<T>();
  }
};

}  // namespace expsum::accuracy::truth
