#pragma once

#include "tools/accuracy/truth/shared/exponentials.h"

namespace expsum::accuracy::truth {

struct Exp2 {
  static constexpr Shape kShape = {.lowest = 0};

  static Big exact(const Big& x) { return Big::of(mpfr_exp2, x); }

  template <class R>
  static R quick(Point<R> p) {
    return std::exp2(p.x);
  }

  template <class T>
  static Landscape landscape() {
    return power_of<T>(2, by_type<T>(1000, 120));
  }
};

}  // namespace expsum::accuracy::truth
