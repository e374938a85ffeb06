#pragma once

#include "tools/accuracy/truth/atan.h"

namespace expsum::accuracy::truth {

struct Atanpi {
  static constexpr Shape kShape = {-0.5, 0.5, -1};

  static Big exact(const Big& x) { return Big::of(mpfr_atanpi, x); }

  template <class R>
  static R quick(Point<R> p) {
    return Atan::quick(p) / std::numbers::pi_v<R>;
  }

  template <class T>
  static Landscape landscape() {
    return Atan::landscape<T>();
  }
};

}  // namespace expsum::accuracy::truth
