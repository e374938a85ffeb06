#pragma once

#include "kernels/tables/gelu.h"
#include "tools/accuracy/truth/normal_cdf.h"
#include "tools/accuracy/truth/shared/gaussians.h"

namespace expsum::accuracy::truth {

struct Gelu {
  static constexpr Shape kShape = {.lowest = -0.17};

  static Big exact(const Big& x) { return x < -kFar ? -0.0 : x * NormalCdf::exact(x); }

  template <class R>
  static R quick(Point<R> p) {
    return p.x < -100 ? -R{0} : p.x * cdf(p.x);
  }

  template <class T>
  static Landscape landscape() {
    Landscape result = NormalCdf::landscape<T>();
    result.trend.reset();
    result.deviation = 0;
    result.ties = {-0x1p-125, 0x1p-125};
    if constexpr (!kIsDouble<T>) {
      result.edges = geometric_edges<kernels::GeluTable<T>>();
    }
    return result;
  }
};

}  // namespace expsum::accuracy::truth
