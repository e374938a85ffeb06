#pragma once

#include "tools/accuracy/truth/shared/common.h"

namespace expsum::accuracy::truth {

struct Asin {
  static constexpr Shape kShape = {.parity = -1};

  static Big exact(const Big& x) { return Big::of(mpfr_asin, x); }

  template <class R>
  static R quick(Point<R> p) {
    return std::abs(p.x) <= 1 ? std::asin(p.x) : NAN;
  }

  template <class T>
  static Landscape landscape() {
    return {{-1, 1}, {0.9999, 1}, {0.5, 1}, {}};
  }
};

}  // namespace expsum::accuracy::truth
