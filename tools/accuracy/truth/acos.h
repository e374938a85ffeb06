#pragma once

#include "tools/accuracy/truth/asin.h"

namespace expsum::accuracy::truth {

struct Acos {
  static constexpr Shape kShape = {.lowest = 0};

  static Big exact(const Big& x) { return Big::of(mpfr_acos, x); }

  template <class R>
  static R quick(Point<R> p) {
    return std::abs(p.x) <= 1 ? std::acos(p.x) : NAN;
  }

  template <class T>
  static Landscape landscape() {
    return Asin::landscape<T>();
  }
};

}  // namespace expsum::accuracy::truth
