#pragma once

#include "tools/accuracy/truth/shared/exponentials.h"
#include "tools/accuracy/truth/shared/gaussians.h"

namespace expsum::accuracy::truth {

struct Gaussian {
  static constexpr Shape kShape = {0, 1, 1};

  static Big exact(const Big& x, double variance) { return exp(-x * x / 2 / variance); }

  template <class R>
  static R quick(Point<R> p, double variance) {
    const R exponent = -p.x * p.x / 2 / variance;
    return -1000 < exponent && exponent < -1 ? exp_square(p.x, -2 * R{variance})
                                             : std::exp(exponent);
  }

  template <class T>
  static Landscape landscape(double variance) {
    const double unit = std::sqrt(variance);
    const auto argument = [&](double z) { return std::sqrt(2 * std::abs(z)) * unit; };
    const Range typical = range<T>({-30, 30}, {-12, 12});
    const Range tail = range<T>({36, 38.7}, {12, 14.5});
    Landscape result{{typical.lower * unit, typical.upper * unit},
                     {tail.lower * unit, tail.upper * unit},
                     {kernels::kTiny<T> * unit, by_type<T>(37.5, 13.125) * unit},
                     exp_edges<T>(argument)};
    for (const double z : exp_landmarks<T>()) {
      result.landmarks.push_back(argument(z));
    }
    return result;
  }
};

}  // namespace expsum::accuracy::truth
