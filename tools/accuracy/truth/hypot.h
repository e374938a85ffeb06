#pragma once

#include "tools/accuracy/truth/shared/common.h"

namespace expsum::accuracy::truth {

struct Hypot {
  static Space space() { return {{{-100, 100}, {-100, 100}}, {0.75, -3}}; }

  static Big exact(const Big& x, const Big& y) { return Big::of(mpfr_hypot, x, y); }

  template <class R>
  static R quick(R x, R y) {
    return std::hypot(x, y);
  }
};

}  // namespace expsum::accuracy::truth
