#pragma once

#include "tools/accuracy/truth/shared/exponentials.h"

namespace expsum::accuracy::truth {

struct Exp {
  static constexpr Shape kShape = {.lowest = 0};

  static Big exact(const Big& x) { return Big::of(mpfr_exp, x); }

  template <class R>
  static R quick(Point<R> p) {
    return std::exp(p.x);
  }

  template <class T>
  static Landscape landscape() {
    Landscape result = exp_landscape<T>();
    result.trend = {kEverything, true};
    return result;
  }
};

}  // namespace expsum::accuracy::truth
