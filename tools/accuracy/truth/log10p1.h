#pragma once

#include "kernels/tables/log10.h"
#include "tools/accuracy/truth/log1p.h"

namespace expsum::accuracy::truth {

struct Log10p1 {
  static Big exact(const Big& x) { return Big::of(mpfr_log10p1, x); }

  template <class R>
  static R quick(Point<R> p) {
    return Log1p::quick(p) / std::numbers::ln10_v<R>;
  }

  template <class T>
  static Landscape landscape() {
    return logarithm_of_one_plus<kernels::Log10Table<T>>();
  }
};

}  // namespace expsum::accuracy::truth
