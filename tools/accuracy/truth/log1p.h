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
    return {{-0.9, 10},
            {-1, -0.999},
            {1, 0.015, 0.035, 0.07},
            log_edges<kernels::LogTable<T>>([](double u) { return std::abs(u - 1); })};
  }
};

}  // namespace expsum::accuracy::truth
