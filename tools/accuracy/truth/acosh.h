#pragma once

#include "kernels/tables/log.h"
#include "tools/accuracy/truth/shared/logarithms.h"

namespace expsum::accuracy::truth {

struct Acosh {
  static constexpr Shape kShape = {.lowest = 0};

  static Big exact(const Big& x) { return Big::of(mpfr_acosh, x); }

  template <class R>
  static R quick(Point<R> p) {
    return p.x >= 1 ? std::acosh(p.x) : NAN;
  }

  template <class T>
  static Landscape landscape() {
    return {{1, 100}, {1, 1.005}, {1, 1.0006, 1.003}, log_edges<kernels::LogTable<T>>([](double u) {
              return (u + 1 / u) / 2;
            })};
  }
};

}  // namespace expsum::accuracy::truth
