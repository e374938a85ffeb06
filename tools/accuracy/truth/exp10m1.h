#pragma once

#include "tools/accuracy/truth/expm1.h"

namespace expsum::accuracy::truth {

struct Exp10m1 {
  static constexpr Shape kShape = {.lowest = -1};

  static Big exact(const Big& x) { return Big::of(mpfr_exp10m1, x); }

  template <class R>
  static R quick(Point<R> p) {
    return std::abs(p.x) < 0.5 ? std::expm1(p.x * std::numbers::ln10_v<R>)
                               : std::pow(R{10}, p.x) - 1;
  }

  template <class T>
  static Landscape landscape() {
    return in_base(Expm1::landscape<T>(), 10, 10);
  }
};

}  // namespace expsum::accuracy::truth
