#pragma once

#include "tools/accuracy/truth/shared/common.h"

namespace expsum::accuracy::truth {

struct Logaddexp {
  static constexpr double kBound = 1;
  static constexpr Plane kPlane = {{-10, 10}, {-10, 10}, false, 1};

  static Big exact(const Big& x, const Big& y) {
    return (x > y ? x : y) + log1p(exp(x == y ? 0 : -abs(x - y)));
  }

  template <class R>
  static R quick(R x, R y) {
    return (x > y ? x : y) + std::log1p(std::exp(x == y ? 0 : -std::abs(x - y)));
  }
};

}  // namespace expsum::accuracy::truth
