// The complex exponential e^x (cos y + i sin y), and the Gaussian e^(-z²) that is built on it.
//
// The power of two is applied last and in steps. So a part overflows only if the true one does,
// however small its sine or cosine.

#if defined(EXPSUM_KERNELS_COMPLEX_EXP_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_COMPLEX_EXP_INL_H
#undef EXPSUM_KERNELS_COMPLEX_EXP_INL_H
#else
#define EXPSUM_KERNELS_COMPLEX_EXP_INL_H
#endif

#include "../core/complex-inl.h"
#include "../core/exp-inl.h"
#include "../functions/sincos-inl.h"
#include "parts-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// cos(angle) + i sin(angle). It is long, and so kept out of line.
template <class P>
HWY_NOINLINE Complex<P> turned_by(P angle) {
  const auto [sine, cosine] = evaluate(Sincos<double>{}, angle);
  return {cosine, sine};
}

// Beyond this exponent, every number that is not 0 overflows or underflows.
inline constexpr double kWholeRange = 1500;

// e^a factor, for a finite a and a factor of at most about 2.
template <class P>
EXPSUM_INLINE Complex<P> times_exp(Extended<P> a, Complex<P> factor) {
  constexpr double kStep = 1000;
  const auto [high, low] = limited_exponent(a, kWholeRange);
  const auto [eighths, excess] = Exponential<P>::of_sum(high, low);
  const auto is_extreme = abs(eighths.k) > kStep;
  if (HWY_LIKELY(!any(is_extreme))) {
    const P e = Exponential<P>{eighths, excess}.value();
    return {factor.re * e, factor.im * e};
  }
  const P half = only_if(is_extreme, floor((eighths.k - with_sign(P(kStep), high)) * 0.5));
  const P e = Exponential<P>{eighths.minus(half + half), excess}.value();
  const P power =
      from_bits(shift_left<kFractionBits<double>>(bits(half + kRounder<double>)) + bits_of(1.0));
  return {factor.re * e * power * power, factor.im * e * power * power};
}

// The conjugate of e^(-z²), times the factor, for a finite z in the first quadrant. Both parts of
// z² keep their rounding errors. Where 2xy overflows there is no phase, and the result is 0 or a
// NaN.
template <class P>
EXPSUM_INLINE Complex<P> times_gaussian(Complex<P> z, Complex<P> factor) {
  const auto [x, y] = z;
  // These limits keep the exponent finite, and beyond kWholeRange if it was.
  const Extended<P> gap = exact_sum(y, -x);
  const Extended<P> sum = exact_sum(min(x, 0x1p41), min(y, 0x1p41));
  const P limited = max(min(gap.high, 0x1p41), -0x1p41);
  const auto [high, low] = extended_product(limited, sum.high, sum.low);
  const Extended<P> exponent = {high, mul_add(gap.low, sum.high, low)};

  const auto has_phase = max(x, 0x1p-8) * 0x1p-512 * (max(y, 0x1p-8) * 0x1p-512) < 0.5;
  const auto [angle, rest] = exact_product(only_if(has_phase, min(x, y)) * 2, max(x, y));
  const auto is_coarse = abs(rest) > 0x1p-30;
  Complex<P> correction = {1, rest};
  if (HWY_UNLIKELY(any(is_coarse))) {
    correction = select(is_coarse, turned_by(rest), correction);
  }
  const Complex<P> turned = times(times(turned_by(angle), correction), factor);
  const auto is_known = has_phase | (high < -kWholeRange) | is_zero(min(x, y));
  const Complex<P> result =
      times_exp(Extended<P>{only_if(is_known, high), only_if(is_known, exponent.low)}, turned);
  return select(is_known, result, {quiet_nan<P>(), quiet_nan<P>()});
}

struct ExpFormula {
  template <class P>
  static EXPSUM_INLINE Complex<P> evaluate(Complex<P> z) {
    return times_exp(Extended<P>{z.re, 0}, turned_by(z.im));
  }

  static Parts special(Parts z, Parts unit) { return special_exp(z, unit); }
};

template <class>
using ComplexExp = OnComplex<ExpFormula>;

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
