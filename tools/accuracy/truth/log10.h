#pragma once

#include "kernels/tables/log10.h"
#include "tools/accuracy/truth/shared/logarithms.h"

namespace expsum::accuracy::truth {

struct Log10 {
  static Big exact(const Big& x) { return Big::of(mpfr_log10, x); }

  template <class R>
  static R quick(Point<R> p) {
    return p.x >= 0 ? std::log10(p.x) : NAN;
  }

  template <class T>
  static Landscape landscape() {
    return logarithm<kernels::Log10Table<T>>();
  }
};

}  // namespace expsum::accuracy::truth
