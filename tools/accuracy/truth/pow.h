#pragma once

#include "tools/accuracy/truth/shared/common.h"

namespace expsum::accuracy::truth {

struct Pow {
  static Space space() { return {{{0.01, 100}, {-10, 10}}, {0.75, -3}, true}; }

  static Big exact(const Big& x, const Big& y) { return Big::of(mpfr_pow, x, y); }

  template <class R>
  static R quick(R x, R y) {
    return std::pow(x, y);
  }
};

}  // namespace expsum::accuracy::truth
