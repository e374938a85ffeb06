#pragma once

#include "kernels/tables/log.h"
#include "tools/accuracy/truth/shared/logarithms.h"

namespace expsum::accuracy::truth {

struct Log {
  static Big exact(const Big& x) { return Big::of(mpfr_log, x); }

  template <class R>
  static R quick(Point<R> p) {
    return p.x >= 0 ? std::log(p.x) : NAN;
  }

  template <class T>
  static Landscape landscape() {
    Landscape result = logarithm<kernels::LogTable<T>>();
    result.trend = {{0, INFINITY}, true};
    return result;
  }
};

}  // namespace expsum::accuracy::truth
