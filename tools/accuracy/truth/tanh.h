#pragma once

#include "tools/accuracy/truth/shared/exponentials.h"

namespace expsum::accuracy::truth {

struct Tanh {
  static constexpr Shape kShape = {-1, 1, -1};

  static Big exact(const Big& x) { return Big::of(mpfr_tanh, x); }

  template <class R>
  static R quick(Point<R> p) {
    return std::tanh(p.x);
  }

  template <class T>
  static Landscape landscape() {
    return {{-5, 5},
            {5, 25},
            {0.0217, 1.25, by_type<T>(19.0615, 9.0109)},
            by_type<T>(exp_edges<T>([](double z) { return z / 2; }),
                       sequence(31, [](double k) { return k * 0.3125; }))};
  }
};

}  // namespace expsum::accuracy::truth
