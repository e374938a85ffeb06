#pragma once

#include "tools/accuracy/truth/shared/common.h"

namespace expsum::accuracy::truth {

struct Atan2 {
  static Space space() { return {{{-10, 10}, {-10, 10}}, {0.75, -3}}; }

  static Big exact(const Big& y, const Big& x) { return Big::of(mpfr_atan2, y, x); }

  template <class R>
  static R quick(R y, R x) {
    return std::atan2(y, x);
  }
};

}  // namespace expsum::accuracy::truth
