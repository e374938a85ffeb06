#pragma once

#include "tools/accuracy/truth/shared/gammas.h"
#include "tools/accuracy/truth/shared/half_turns.h"

namespace expsum::accuracy::truth {

struct Digamma {
  static Big exact(const Big& x) { return digamma(x); }

  template <class R>
  static R quick(Point<R> p) {
    if (p.x == 0 || std::isinf(p.x)) {
      return p.x == 0 ? -1 / p.x : p.x > 0 ? p.x : NAN;
    }
    if (p.x > 0) {
      return above_root(p.x);
    }
    const R sine = quick_sinpi(p.x);
    return sine == 0 ? NAN : above_root(1 - p.x) - std::numbers::pi_v<R> * quick_cospi(p.x) / sine;
  }

  template <class T>
  static Landscape landscape() {
    return gammas({-30, 0}, {root().to_double(), 0.379, 0.504, 0.629, 1.5735, 2.6107},
                  by_type<T>(2, 0));
  }

 private:
  static Big root() {
    Big x = 1.46;
    for (int step = 0; step < 12; ++step) {
      x = x - digamma(x) / 0.967672;  // The slope there.
    }
    return x;
  }

  // ψ(x) - ψ(root), with the factor x - root taken out of each term, so that nothing cancels:
  // kSteps of the recurrence, and then the asymptotic series.
  template <class R>
  static R above_root(R x) {
    constexpr int kSteps = 16;
    static const Big kRoot = root();
    static const double kHigh = kRoot.to_double();
    static const double kMiddle = (kRoot - kHigh).to_double();
    static const R kLow = R{kMiddle} + (kRoot - kHigh - kMiddle).to_double();
    const R root = R{kHigh} + kLow;
    const R d = (x - kHigh) - kLow;
    R sum = 0;
    for (int k = kSteps - 1; k >= 0; --k) {
      sum += 1 / ((x + k) * (root + k));
    }
    const R t = 1 / (x + kSteps);
    const R u = 1 / (root + kSteps);
    R gap = d * t * u * (t + u);  // u^2j - t^2j
    const R first_gap = gap;
    R power = u * u;
    R series = d * t * u / 2;
    for (const R reciprocal : {R{12}, R{-120}, R{252}, R{-240}, R{132}, R{-32760} / 691, R{12}}) {
      series += gap / reciprocal;
      gap = t * t * gap + power * first_gap;
      power *= u * u;
    }
    return d * sum + (std::log1p(d * u) + series);
  }
};

}  // namespace expsum::accuracy::truth
