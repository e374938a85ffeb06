#pragma once

#include "kernels/tables/log.h"
#include "tools/accuracy/truth/shared/logarithms.h"

namespace expsum::accuracy::truth {

struct Asinh {
  static constexpr Shape kShape = {.parity = -1};

  static Big exact(const Big& x) { return Big::of(mpfr_asinh, x); }

  template <class R>
  static R quick(Point<R> p) {
    return std::asinh(p.x);
  }

  template <class T>
  static Landscape landscape() {
    return {{-100, 100},
            {1e15, 1e30},
            {0.035, 0.07, 0.5, 1},
            log_edges<kernels::LogTable<T>>([](double u) { return std::abs(u - 1 / u) / 2; })};
  }
};

}  // namespace expsum::accuracy::truth
