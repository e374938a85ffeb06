#pragma once

#include "kernels/tables/dawson.h"
#include "tools/accuracy/truth/shared/gaussians.h"

namespace expsum::accuracy::truth {

struct Dawson {
  static constexpr Shape kShape = {.parity = -1};

  static Big exact(const Big& x) {
    if (abs(x) < 12) {
      return exp(-x * x) * integral(x, 1e-50);
    }
    return far(x, 80);
  }

  template <class R>
  static R quick(Point<R> p) {
    return std::abs(p.x) < 7 ? exp_square(p.x, R{-1}) * integral(p.x, 1e-21) : far(p.x, 45);
  }

  template <class T>
  static Landscape landscape() {
    using Table = kernels::DawsonTable<T>;
    return {{-10, 10},
            {10, 1e6},
            {Table::kAsymptote, 0.924, by_type<T>(0x1p64, 0x1p24), by_type<T>(0x1p1021, 0x1p125)},
            sequence(1536, [](double k) { return k / 256; })};
  }

 private:
  // Of e^(t²) from 0 to x, by its Taylor series, whose terms all have one sign.
  template <class R>
  static R integral(const R& x, double precision) {
    using std::abs;
    R sum = x;
    R power = x;
    for (int k = 1; abs(power) > abs(sum) * precision; ++k) {
      power = power * x * x / k;
      sum = sum + power / (2 * k + 1);
    }
    return sum;
  }

  template <class R>
  static R far(const R& x, int terms) {
    const R t = 0.5 / x;
    R series = 1;
    for (int k = terms; k > 0; --k) {
      series = 1 + series * (2 * k - 1) * (t / x);
    }
    return series * t;
  }
};

}  // namespace expsum::accuracy::truth
