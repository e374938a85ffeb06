#pragma once

#include "tools/accuracy/truth/shared/gammas.h"

namespace expsum::accuracy::truth {

struct Tgamma {
  static Big exact(const Big& x) { return Big::of(mpfr_gamma, x); }

  template <class R>
  static R quick(Point<R> p) {
    return std::tgamma(p.x);
  }

  template <class T>
  static Landscape landscape() {
    using Marks = std::vector<double>;
    return gammas(range<T>({-185, 0}, {-43, 0}),
                  by_type<T, Marks>({170, 171.6243769563027, 177.8, 5.562684646268e-309},
                                    {34, 35.0401, 38.9, 2.938736e-39}),
                  0);
  }
};

}  // namespace expsum::accuracy::truth
