#pragma once

#include "tools/accuracy/truth/shared/exponentials.h"

namespace expsum::accuracy::truth {

struct Expm1 {
  static constexpr Shape kShape = {.lowest = -1};

  static Big exact(const Big& x) { return Big::of(mpfr_expm1, x); }

  template <class R>
  static R quick(Point<R> p) {
    return std::expm1(p.x);
  }

  template <class T>
  static Landscape landscape() {
    return {{-10, 10},
            {-100, -10},
            {0.0433, 0.13, by_type<T>(36.74, 16.64), exp_landmarks<T>().front()},
            exp_edges<T>(std::identity())};
  }
};

}  // namespace expsum::accuracy::truth
