#pragma once

#include "kernels/tables/log.h"
#include "tools/accuracy/truth/shared/logarithms.h"

namespace expsum::accuracy::truth {

struct Atanh {
  static constexpr Shape kShape = {.parity = -1};

  static Big exact(const Big& x) { return Big::of(mpfr_atanh, x); }

  template <class R>
  static R quick(Point<R> p) {
    return std::abs(p.x) <= 1 ? std::atanh(p.x) : NAN;
  }

  template <class T>
  static Landscape landscape() {
    return {{-1, 1}, {0.9999, 1}, {1, 0.018, 0.035}, log_edges<kernels::LogTable<T>>([](double u) {
              return std::abs(u - 1) / (u + 1);
            })};
  }
};

}  // namespace expsum::accuracy::truth
