#pragma once

#include "tools/accuracy/truth/shared/logistics.h"

namespace expsum::accuracy::truth {

struct Softplus {
  static constexpr Shape kShape = {.lowest = 0};

  static Big exact(const Big& x) { return (x > 0 ? x : 0) + log1p(exp(-abs(x))); }

  template <class R>
  static R quick(Point<R> p) {
    return (p.x > 0 ? p.x : 0) + std::log1p(std::exp(-std::abs(p.x)));
  }

  template <class T>
  static Landscape landscape() {
    return logistic<T>();
  }
};

}  // namespace expsum::accuracy::truth
