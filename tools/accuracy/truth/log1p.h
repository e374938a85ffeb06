#pragma once

#include "kernels/tables/log.h"
#include "tools/accuracy/truth/shared/logarithms.h"

namespace expsum::accuracy::truth {

struct Log1p {
  static Big exact(const Big& x) { return Big::of(mpfr_log1p, x); }

  template <class R>
  static R quick(Point<R> p) {
    return p.x >= -1 ? std::log1p(p.x) : NAN;
  }

  template <class T>
  static Landscape landscape() {
    return logarithm_of_one_plus<kernels::LogTable<T>>();
  }
};

}  // namespace expsum::accuracy::truth
