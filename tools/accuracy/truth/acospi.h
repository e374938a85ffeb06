#pragma once

#include "tools/accuracy/truth/acos.h"

namespace expsum::accuracy::truth {

struct Acospi {
  static constexpr Shape kShape = {0, 1};

  static Big exact(const Big& x) { return Big::of(mpfr_acospi, x); }

  template <class R>
  static R quick(Point<R> p) {
    return Acos::quick(p) / std::numbers::pi_v<R>;
  }

  template <class T>
  static Landscape landscape() {
    return Acos::landscape<T>();
  }
};

}  // namespace expsum::accuracy::truth
