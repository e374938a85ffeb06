#pragma once

#include "tools/accuracy/truth/shared/logistics.h"

namespace expsum::accuracy::truth {

struct Sigmoid {
  static constexpr Shape kShape = {0, 1};

  static Big exact(const Big& x) { return 1 / (1 + exp(-x)); }

  template <class R>
  static R quick(Point<R> p) {
    return 1 / (1 + std::exp(-p.x));
  }

  template <class T>
  static Landscape landscape() {
    return logistic<T>();
  }
};

}  // namespace expsum::accuracy::truth
