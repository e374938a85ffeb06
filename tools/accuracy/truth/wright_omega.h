#pragma once

#include "tools/accuracy/truth/shared/lamberts.h"

namespace expsum::accuracy::truth {

struct WrightOmega {
  static constexpr Shape kShape = {.lowest = 0};

  static Big exact(const Big& x) { return omega_of(x); }

  template <class R>
  static R quick(Point<R> p) {
    if (p.x < -50 || !std::isfinite(p.x)) {
      return p.x < 0 ? std::exp(p.x) : p.x;
    }
    return p.x > 0 ? lambert_step<R>(p.near, p.x)
                   : p.near + p.near / (1 + p.near) * (std::log(std::exp(p.x) / p.near) - p.near);
  }

  template <class T>
  static Landscape landscape() {
    return {{-10, 30}, range<T>({-746, -30}, {-104, -15}), {-42, 0.693, 1, 0x1p70}, {}};
  }
};

}  // namespace expsum::accuracy::truth
