#pragma once

#include "kernels/tables/normal.h"
#include "tools/accuracy/truth/shared/gaussians.h"

namespace expsum::accuracy::truth {

struct NormalCdf {
  static constexpr Shape kShape = {0, 1};

  static Big exact(const Big& x) { return erfc(-x / sqrt(Big(2))) / 2; }

  template <class R>
  static R quick(Point<R> p) {
    return cdf(p.x);
  }

  template <class T>
  static Landscape landscape() {
    Landscape result{{-8, 8},
                     range<T>({-38.6, -36}, {-14.3, -12}),
                     deviation_landmarks<T>(),
                     tail_edges<kernels::NormalTable<T>>(),
                     Trend{kEverything, true}};
    result.deviation = 1;
    return result;
  }
};

}  // namespace expsum::accuracy::truth
