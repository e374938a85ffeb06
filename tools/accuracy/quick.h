// Every function from the C library, in a type R with at least 11 bits more than the argument's.
//
// These are a hundred times faster than MPFR and within about 0.01 ULP of it. They screen the
// inputs; MPFR then measures the worst ones. `near` is the result under test, from which an inverse
// takes one Newton step: that is enough if it is close, and shows a large error if it is not.
#pragma once

#include <cmath>
#include <limits>
#include <numbers>
#include <type_traits>

#include "tools/accuracy/angles.h"

namespace expsum::accuracy::quick {

template <class R>
struct Point {
  R x;
  R near;
};

template <class R>
inline constexpr R kSlope = 2 * std::numbers::inv_sqrtpi_v<R>;

// The leading 24 bits of a, whose products with each other are exact.
template <class R>
R leading(R a) {
  const R spread = a * (R{1} + R{0x1p-24} * 2 / std::numeric_limits<R>::epsilon());
  return spread - (spread - a);
}

// exp(x² / divisor), without the rounding of the exponent.
template <class R>
R exp_square(R x, R divisor) {
  const R quotient = leading(x * x / divisor);
  const R x1 = leading(x);
  const R d1 = leading(divisor);
  const R remainder = (x1 * x1 - quotient * d1) + (x - x1) * (x + x1) - quotient * (divisor - d1);
  return std::abs(quotient) < 1e4 ? std::exp(quotient) * std::exp(remainder / divisor)
                                  : std::exp(quotient);
}

// Φ(x), without the rounding of x / √2.
template <class R>
R cdf(R x) {
  const R z = -x / std::numbers::sqrt2_v<R>;
  if (!(1 < z && z < 100) || sizeof(R) == sizeof(double)) {
    return std::erfc(z) / 2;
  }
  const R x1 = leading(x);
  const R z1 = leading(z);
  const R z_error =
      ((x1 * x1 / 2 - z1 * z1) + (x - x1) * (x + x1) / 2 - (z - z1) * (z + z1)) / (2 * z);
  return (std::erfc(z) - z_error * kSlope<R> * std::exp(-z * z)) / 2;
}

template <class R>
R far_erfcx(R x) {
  R series = 1;
  for (int k = 9; k > 0; --k) {
    series = 1 - series * static_cast<R>(2 * k - 1) / (2 * x * x);
  }
  return series * kSlope<R> / (2 * x);
}

// The y with erf(y) = x, given both x and 1 - |x|.
template <class R>
R invert(R x, R complement, R near) {
  if (!(complement > 0)) {
    return complement == 0 ? x * INFINITY : NAN;
  }
  const R y = std::isfinite(near) ? std::abs(near) : 1;
  const R residual = complement > 0.5 ? std::abs(x) - std::erf(y) : std::erfc(y) - complement;
  const R step = residual * std::exp(y * y) / kSlope<R>;
  return std::copysign(y + step * (1 + y * step), x);
}

#define EXPSUM_FROM_LIBM(name) \
  template <class R>           \
  R name(Point<R> p) {         \
    return std::name(p.x);     \
  }
EXPSUM_FROM_LIBM(erf)
EXPSUM_FROM_LIBM(erfc)
EXPSUM_FROM_LIBM(exp)
EXPSUM_FROM_LIBM(exp2)
EXPSUM_FROM_LIBM(expm1)
EXPSUM_FROM_LIBM(cbrt)
EXPSUM_FROM_LIBM(sinh)
EXPSUM_FROM_LIBM(cosh)
EXPSUM_FROM_LIBM(tanh)
EXPSUM_FROM_LIBM(asinh)
EXPSUM_FROM_LIBM(atan)
#undef EXPSUM_FROM_LIBM

// The C library is slow outside a domain.
#define EXPSUM_FROM_LIBM_IF(name, condition)   \
  template <class R>                           \
  R name(Point<R> p) {                         \
    return (condition) ? std::name(p.x) : NAN; \
  }
EXPSUM_FROM_LIBM_IF(log, p.x >= 0)
EXPSUM_FROM_LIBM_IF(log2, p.x >= 0)
EXPSUM_FROM_LIBM_IF(log10, p.x >= 0)
EXPSUM_FROM_LIBM_IF(log1p, p.x >= -1)
EXPSUM_FROM_LIBM_IF(acosh, p.x >= 1)
EXPSUM_FROM_LIBM_IF(atanh, std::abs(p.x) <= 1)
EXPSUM_FROM_LIBM_IF(asin, std::abs(p.x) <= 1)
EXPSUM_FROM_LIBM_IF(acos, std::abs(p.x) <= 1)
#undef EXPSUM_FROM_LIBM_IF

template <class R>
R exp10(Point<R> p) {
  return std::pow(R{10}, p.x);
}

// sin(x + quadrants π/2)
template <class R>
R turned_sine(R x, int quadrants) {
  if constexpr (std::is_same_v<R, double>) {  // Then x is a float.
    const ReducedAngle angle = reduce_angle(static_cast<float>(x));
    quadrants += angle.quadrant;
    x = angle.rest;
  }
  return (quadrants % 4 < 2 ? 1 : -1) * (quadrants % 2 == 0 ? std::sin(x) : std::cos(x));
}

template <class R>
R sin(Point<R> p) {
  return turned_sine(p.x, 0);
}
template <class R>
R cos(Point<R> p) {
  return turned_sine(p.x, 1);
}
template <class R>
R tan(Point<R> p) {
  return turned_sine(p.x, 0) / turned_sine(p.x, 1);
}
template <class R>
R normal_cdf(Point<R> p) {
  return cdf(p.x);
}
template <class R>
R gelu(Point<R> p) {
  return p.x < -100 ? 0 : p.x * cdf(p.x);
}
template <class R>
R erfinv(Point<R> p) {
  return invert(p.x, 1 - std::abs(p.x), p.near);
}
template <class R>
R erfcinv(Point<R> p) {
  return invert(1 - p.x, std::min(p.x, 2 - p.x), p.near);
}

template <class R>
R gaussian(Point<R> p, double variance) {
  const R exponent = -p.x * p.x / 2 / variance;
  return -1000 < exponent && exponent < -1 ? exp_square(p.x, -2 * R{variance}) : std::exp(exponent);
}

template <class R>
R erfcx(Point<R> p) {
  if (std::abs(p.x) < 1 || p.x < -100) {
    return std::exp(p.x * p.x) * std::erfc(p.x);
  }
  return p.x > 25 ? far_erfcx(p.x) : exp_square(p.x, R{1}) * std::erfc(p.x);
}

template <class R>
R normal_logcdf(Point<R> p) {
  if (p.x < -36) {
    return std::log(far_erfcx(-p.x / std::numbers::sqrt2_v<R>) / 2) - p.x * p.x / 2;
  }
  return p.x < 0 ? std::log(cdf(p.x)) : std::log1p(-cdf(-p.x));
}

template <class R>
R normal_quantile(Point<R> p) {
  return -std::numbers::sqrt2_v<R> * erfcinv<R>({2 * p.x, p.near / std::numbers::sqrt2_v<R>});
}

}  // namespace expsum::accuracy::quick
