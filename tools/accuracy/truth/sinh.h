#pragma once

#include "tools/accuracy/truth/shared/exponentials.h"

namespace expsum::accuracy::truth {

struct Sinh {
  static constexpr Shape kShape = {.parity = -1};

  static Big exact(const Big& x) { return Big::of(mpfr_sinh, x); }

  template <class R>
  static R quick(Point<R> p) {
    return std::sinh(p.x);
  }

  template <class T>
  static Landscape landscape() {
    const double overflow = exp_landmarks<T>().front() + std::numbers::ln2;
    return {{-10, 10},
            {overflow - 15, overflow},
            {0.0433, 0.31, overflow},
            exp_edges<T>(std::identity())};
  }
};

}  // namespace expsum::accuracy::truth
