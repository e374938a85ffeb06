#pragma once

#include "tools/accuracy/truth/shared/gammas.h"

namespace expsum::accuracy::truth {

struct Lgamma {
  static Big exact(const Big& x) {
    int sign = 0;
    return Big::of(mpfr_lgamma, &sign, x);
  }

  template <class R>
  static R quick(Point<R> p) {
    return std::lgamma(p.x);  // NOLINT(concurrency-mt-unsafe): no one reads signgam.
  }

  template <class T>
  static Landscape landscape() {
    return gammas({-30, 0}, {2.457, 2.7477, 3.1436, by_type<T>(2.5599833e305, 4.085003e36)},
                  by_type<T>(1, 0));
  }
};

}  // namespace expsum::accuracy::truth
