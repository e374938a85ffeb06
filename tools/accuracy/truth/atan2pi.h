#pragma once

#include "tools/accuracy/truth/atan2.h"

namespace expsum::accuracy::truth {

struct Atan2pi {
  static Space space() { return Atan2::space(); }

  static Big exact(const Big& y, const Big& x) { return Big::of(mpfr_atan2pi, y, x); }

  template <class R>
  static R quick(R y, R x) {
    return std::atan2(y, x) / std::numbers::pi_v<R>;
  }
};

}  // namespace expsum::accuracy::truth
