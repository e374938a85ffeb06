#pragma once

#include "tools/accuracy/truth/dawson.h"

namespace expsum::accuracy::truth {

struct Erfi {
  static constexpr Shape kShape = {.parity = -1};

  static Big exact(const Big& x) {
    return abs(x) > kFar ? x * INFINITY : 2 / root_pi() * exp(x * x) * Dawson::exact(x);
  }

  template <class R>
  static R quick(Point<R> p) {
    return std::abs(p.x) > 28 ? p.x * INFINITY
                              : kSlope<R> * exp_square(p.x, R{1}) * Dawson::quick(p);
  }

  template <class T>
  static Landscape landscape() {
    Landscape result = Dawson::landscape<T>();
    result.typical = {-6, 6};
    result.tail = range<T>({20, 27}, {8, 10});
    result.landmarks = {result.landmarks[0], by_type<T>(26.0, 9.0), by_type<T>(26.714, 9.5683)};
    return result;
  }
};

}  // namespace expsum::accuracy::truth
