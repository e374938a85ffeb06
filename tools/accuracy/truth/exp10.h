#pragma once

#include "tools/accuracy/truth/shared/exponentials.h"

namespace expsum::accuracy::truth {

struct Exp10 {
  static constexpr Shape kShape = {.lowest = 0};

  static Big exact(const Big& x) { return Big::of(mpfr_exp10, x); }

  template <class R>
  static R quick(Point<R> p) {
    return std::pow(R{10}, p.x);
  }

  template <class T>
  static Landscape landscape() {
    return power_of<T>(10, by_type<T>(300, 35));
  }
};

}  // namespace expsum::accuracy::truth
