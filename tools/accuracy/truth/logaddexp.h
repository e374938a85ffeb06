#pragma once

#include "tools/accuracy/truth/shared/common.h"

namespace expsum::accuracy::truth {

struct Logaddexp {
  static Space space() { return {{{-10, 10}, {-10, 10}}, {0.75, -3}}; }
  static double floor(double /*x*/, double /*y*/) { return 1; }

  static Big exact(const Big& x, const Big& y) {
    return (x > y ? x : y) + log1p(exp(x == y ? 0 : -abs(x - y)));
  }

  template <class R>
  static R quick(R x, R y) {
    return (x > y ? x : y) + std::log1p(std::exp(x == y ? 0 : -std::abs(x - y)));
  }
};

}  // namespace expsum::accuracy::truth
