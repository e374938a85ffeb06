#pragma once

#include "tools/accuracy/truth/expm1.h"

namespace expsum::accuracy::truth {

struct Exp2m1 {
  static constexpr Shape kShape = {.lowest = -1};

  static Big exact(const Big& x) { return Big::of(mpfr_exp2m1, x); }

  template <class R>
  static R quick(Point<R> p) {
    return std::abs(p.x) < 0.5 ? std::expm1(p.x * std::numbers::ln2_v<R>) : std::exp2(p.x) - 1;
  }

  template <class T>
  static Landscape landscape() {
    return in_base(Expm1::landscape<T>(), 2, 10);
  }
};

}  // namespace expsum::accuracy::truth
