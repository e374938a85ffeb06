#pragma once

#include "kernels/tables/log2.h"
#include "tools/accuracy/truth/shared/logarithms.h"

namespace expsum::accuracy::truth {

struct Log2 {
  static Big exact(const Big& x) { return Big::of(mpfr_log2, x); }

  template <class R>
  static R quick(Point<R> p) {
    return p.x >= 0 ? std::log2(p.x) : NAN;
  }

  template <class T>
  static Landscape landscape() {
    return logarithm<kernels::Log2Table<T>>();
  }
};

}  // namespace expsum::accuracy::truth
