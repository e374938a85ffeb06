#pragma once

#include "tools/accuracy/truth/asin.h"

namespace expsum::accuracy::truth {

struct Asinpi {
  static constexpr Shape kShape = {-0.5, 0.5, -1};

  static Big exact(const Big& x) { return Big::of(mpfr_asinpi, x); }

  template <class R>
  static R quick(Point<R> p) {
    return Asin::quick(p) / std::numbers::pi_v<R>;
  }

  template <class T>
  static Landscape landscape() {
    return Asin::landscape<T>();
  }
};

}  // namespace expsum::accuracy::truth
