#pragma once

#include "kernels/tables/log2.h"
#include "tools/accuracy/truth/log1p.h"

namespace expsum::accuracy::truth {

struct Log2p1 {
  static Big exact(const Big& x) { return Big::of(mpfr_log2p1, x); }

  template <class R>
  static R quick(Point<R> p) {
    return Log1p::quick(p) / std::numbers::ln2_v<R>;
  }

  template <class T>
  static Landscape landscape() {
    return logarithm_of_one_plus<kernels::Log2Table<T>>();
  }
};

}  // namespace expsum::accuracy::truth
