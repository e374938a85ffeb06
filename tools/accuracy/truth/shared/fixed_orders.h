// What the references of the Bessel functions of the orders 0 and 1 share with that of E1.
#pragma once

#include "tools/accuracy/truth/shared/common.h"

namespace expsum::accuracy::truth {

// The tables have 64 rows in each octave from 1/2 on.
inline Landscape on_the_grid(Range tail, const std::vector<double>& landmarks,
                             bool is_a_wave = false) {
  const auto edge = [](double k) {
    return std::ldexp(1 + (std::fmod(k, 64) + 0.5) / 64, static_cast<int>(k / 64) - 1);
  };
  return {.typical = {0, 30},
          .tail = tail,
          .landmarks = landmarks,
          .edges = sequence(384, edge),
          .is_a_wave = is_a_wave};
}

template <int kOrder, bool kIsY>
struct Wave {
  static constexpr Shape kShape = {.parity = kIsY ? 0 : 1 - 2 * kOrder};

  static Big exact(const Big& x) {
    if (kShape.parity < 0 && x < 0) {  // MPFR has +0 at -inf.
      return -exact(-x);
    }
    return kIsY ? Big::of(kOrder == 0 ? mpfr_y0 : mpfr_y1, x)
                : Big::of(kOrder == 0 ? mpfr_j0 : mpfr_j1, x);
  }

  // The C library's double would not do for a float beside a root.
  template <class R>
  static R quick(Point<R> p) {
#ifdef __GLIBC__
    if (kIsY && p.x < 0) {
      return NAN;
    }
    return static_cast<R>((kIsY ? kOrder == 0 ? y0l : y1l : kOrder == 0 ? j0l : j1l)(p.x));
#else
    return static_cast<R>(exact(static_cast<double>(p.x)).to_long_double());
#endif
  }

  template <class T>
  static Landscape landscape() {
    const std::vector<double> roots[2][2] = {
        {{2.404825557695773, 5.520078110286311, 8.653727912911013},
         {3.831705970207512, 7.015586669815619}},
        {{0.893576966279168, 3.957678419314858, 7.086051060301773},
         {2.197141326031017, 5.429681040794135}}};
    std::vector<double> landmarks = roots[kIsY ? 1 : 0][kOrder];
    landmarks.insert(landmarks.end(), {0.5, 8, 0x1p20});
    return on_the_grid({30, 1e4}, landmarks, kIsDouble<T>);
  }
};

// I for the sign 1 and K for -1, of the order 0 or 1, times e^(-sign x). For a finite x > 0.
template <class R>
R scaled_bessel(int sign, int n, const R& x) {
  using std::abs, std::exp, std::log, std::sqrt;
  constexpr bool kIsBig = std::is_same_v<R, Big>;
  const double tolerance = kIsBig ? 1e-28 : 1e-21;
  R pi = 0;
  R euler = 0;
  if constexpr (kIsBig) {
    pi = Big::pi();
    euler = Big::of(mpfr_const_euler);
  } else {
    pi = std::numbers::pi_v<R>;
    euler = std::numbers::egamma_v<R>;
  }
  R term = 1;
  R sum = 0;
  if (x > (kIsBig ? 35 : 26)) {  // Hankel's series.
    for (int k = 1; abs(term) > tolerance; ++k) {
      term = term * (sign * ((2 * k - 1) * (2 * k - 1) - 4 * n)) / x / (8 * k);
      sum = sum + term;
    }
    return (1 + sum) / sqrt(x) * sqrt(sign > 0 ? 1 / (2 * pi) : pi / 2);
  }
  if constexpr (!kIsBig) {
    if (sign < 0 && x > 1) {  // The trapezoid rule, where the series would cancel.
      for (int k = 1; term > tolerance; ++k) {
        const R half = std::sinh(R(k) / 16);
        term = exp(-2 * x * half * half) * (1 + 2 * n * half * half);
        sum += term;
      }
      return (sum + 0.5) / 8;
    }
  }
  R weight = 2 * log(x / 2) + 2 * euler - n;
  for (int k = 1; term > tolerance * tolerance; ++k) {
    sum = sum + (sign > 0 ? term : term * weight / 2);
    term = term * x * x / (4 * k * (k + n));
    weight = weight - R(1) / k - R(1) / (k + n);
  }
  const R plain = n == 0 ? sign * sum : x / 2 * sum + (sign > 0 ? R(0) : 1 / x);
  return plain * exp(-sign * x);
}

template <int kSign, int kOrder, bool kIsScaled>
struct FixedModified {
  static constexpr Shape kShape = {.lowest = kSign > 0 && kOrder == 1 ? kEverything.lower : 0,
                                   .parity = kSign > 0 ? 1 - 2 * kOrder : 0};

  static Big exact(const Big& x) { return value(x, x.to_double()); }

  template <class R>
  static R quick(Point<R> p) {
    return static_cast<R>(value<long double>(p.x, static_cast<double>(p.x)));
  }

  template <class T>
  static Landscape landscape() {
    const double end = kSign > 0 ? by_type<T>(713.98, 91.9) : by_type<T>(705.3, 85.3);
    return on_the_grid({30, 1.06 * end}, {0.5, 8, 32, 512, end, by_type<T>(742.05, 101.9)});
  }

 private:
  template <class R>
  static R value(const R& x, double rough) {
    using std::abs, std::exp;
    if (std::isnan(rough) || (kSign < 0 && rough < 0)) {
      return NAN;
    }
    const double sign = kSign > 0 && kOrder == 1 && std::signbit(rough) ? -1 : 1;
    if (rough == 0 || std::isinf(rough)) {
      return sign * (rough != 0  ? kSign > 0 && !kIsScaled ? INFINITY : 0
                     : kSign < 0 ? INFINITY
                                 : 1 - kOrder);
    }
    const R scaled = sign * scaled_bessel<R>(kSign, kOrder, abs(x));
    return kIsScaled ? scaled : scaled * exp(kSign * (std::abs(rough) > 5000 ? R(5000) : abs(x)));
  }
};

}  // namespace expsum::accuracy::truth
