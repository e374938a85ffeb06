#pragma once

#include "tools/accuracy/truth/shared/common.h"

namespace expsum::accuracy::truth {

struct Rsqrt {
  // MPFR's own rec_sqrt gives +inf at -0, where C23 has -inf.
  static Big exact(const Big& x) { return 1 / sqrt(x); }

  template <class R>
  static R quick(Point<R> p) {
    return p.x < 0 ? NAN : 1 / std::sqrt(p.x);
  }

  template <class T>
  static Landscape landscape() {
    return {{0.001, 1000}, {0, 4 * double{std::numeric_limits<T>::min()}}, {1, 2, 4}, {}};
  }
};

}  // namespace expsum::accuracy::truth
