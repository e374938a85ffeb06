#pragma once

#include "tools/accuracy/truth/shared/common.h"

namespace expsum::accuracy::truth {

struct Hypot {
  static constexpr double kBound = 1;
  static constexpr Plane kPlane = {{-100, 100}, {-100, 100}, false};

  static Big exact(const Big& x, const Big& y) { return Big::of(mpfr_hypot, x, y); }

  template <class R>
  static R quick(R x, R y) {
    return std::hypot(x, y);
  }
};

}  // namespace expsum::accuracy::truth
