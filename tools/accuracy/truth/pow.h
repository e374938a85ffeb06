#pragma once

#include "tools/accuracy/truth/shared/common.h"

namespace expsum::accuracy::truth {

struct Pow {
  static constexpr double kBound = 1;
  static constexpr Plane kPlane = {{0.01, 100}, {-10, 10}, true};

  static Big exact(const Big& x, const Big& y) { return Big::of(mpfr_pow, x, y); }

  template <class R>
  static R quick(R x, R y) {
    return std::pow(x, y);
  }
};

}  // namespace expsum::accuracy::truth
