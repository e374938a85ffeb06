#pragma once

#include "tools/accuracy/truth/shared/half_turns.h"

namespace expsum::accuracy::truth {

struct Trigamma {
  static constexpr Shape kShape = {.lowest = 0};

  static Big exact(const Big& x) {
    if (std::isinf(x.to_double())) {
      return x > 0 ? 0 : INFINITY;
    }
    if (!(x < 0)) {
      return above_zero(x);
    }
    const Big cosecant = Big::pi() / Big::of(mpfr_sinpi, x);
    return cosecant * cosecant - above_zero(1 - x);
  }

  template <class R>
  static R quick(Point<R> p) {
    if (std::isinf(p.x)) {
      return p.x > 0 ? 0 : -p.x;
    }
    if (!(p.x < 0)) {
      return above_zero(p.x);
    }
    const R cosecant = std::numbers::pi_v<R> / quick_sinpi(p.x);
    return cosecant * cosecant - above_zero(1 - p.x);
  }

  template <class T>
  static Landscape landscape() {
    return {{0, 30},
            {-30, 0},
            {1, 3, by_type<T>(0x1p-512, 0x1p-64), 0x1p100},
            sequence(80, [](double k) { return k / 2; })};
  }

 private:
  // The recurrence, and then the asymptotic series with Bernoulli's numbers, to within 1e-21.
  template <class R>
  static R above_zero(const R& x) {
    constexpr int kSteps = 24;
    const R t = 1 / (x + kSteps);
    R sum = 0;
    for (const auto& [top, bottom] :
         {std::pair(7, 6), {-691, 2730}, {5, 66}, {-1, 30}, {1, 42}, {-1, 30}, {1, 6}}) {
      sum = sum * t * t + R(top) / bottom;
    }
    sum = t + t * t * (0.5 + t * sum);
    for (int k = kSteps - 1; k >= 0; --k) {
      sum = sum + 1 / (x + k) / (x + k);
    }
    return sum;
  }
};

}  // namespace expsum::accuracy::truth
