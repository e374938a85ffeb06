#pragma once

#include "tools/accuracy/truth/shared/common.h"

namespace expsum::accuracy::truth {

struct Xlogy {
  static Space space() { return {{{-10, 10}, {0.01, 100}}, {0.75, 3}}; }

  static Big exact(const Big& x, const Big& y) {
    return x == 0 && !std::isnan(y.to_double()) ? 0 : x * log(y);
  }

  template <class R>
  static R quick(R x, R y) {
    return x == 0 && !std::isnan(y) ? 0 : x * std::log(y);
  }
};

}  // namespace expsum::accuracy::truth
