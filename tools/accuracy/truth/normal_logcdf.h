#pragma once

#include "tools/accuracy/truth/erfcx.h"
#include "tools/accuracy/truth/normal_cdf.h"
#include "tools/accuracy/truth/shared/gaussians.h"

namespace expsum::accuracy::truth {

struct NormalLogcdf {
  static constexpr Shape kShape = {.highest = 0};

  static Big exact(const Big& x) {
    if (x < -kFar) {
      return log(Erfcx::exact(-x / sqrt(Big(2))) / 2) - x * x / 2;
    }
    return x < 0 ? log(NormalCdf::exact(x)) : log1p(-NormalCdf::exact(-x));
  }

  template <class R>
  static R quick(Point<R> p) {
    if (p.x < -36) {
      return std::log(far_erfcx(-p.x / std::numbers::sqrt2_v<R>) / 2) - p.x * p.x / 2;
    }
    return p.x < 0 ? std::log(cdf(p.x)) : std::log1p(-cdf(-p.x));
  }

  template <class T>
  static Landscape landscape() {
    Landscape result = NormalCdf::landscape<T>();
    result.trend.reset();
    result.deviation = 0;
    result.ties = {kEverything.lower, -0x1p27};
    result.tail = {-1000, -30};
    result.landmarks.push_back(std::numbers::sqrt2 *
                               std::sqrt(double{std::numeric_limits<T>::max()}));
    return result;
  }
};

}  // namespace expsum::accuracy::truth
