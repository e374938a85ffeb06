// The lower tail of the gamma distribution, for x < a + 1:
//
//   P(a, x) = x^a e^-x / Γ(a + 1) (1 + x/(a + 1) + x²/((a + 1)(a + 2)) + ...).
//
// The sum is kept as a fraction, two terms at a time, and divided once. A power of two near 1/a
// scales both of its parts.

#if defined(EXPSUM_KERNELS_DISTRIBUTIONS_SERIES_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_DISTRIBUTIONS_SERIES_INL_H
#undef EXPSUM_KERNELS_DISTRIBUTIONS_SERIES_INL_H
#else
#define EXPSUM_KERNELS_DISTRIBUTIONS_SERIES_INL_H
#endif

#include "density-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// For a < 16 or x < a/2, where 64 terms are enough.
template <class P>
EXPSUM_INLINE LawTail<P> gamma_series(P a, P x, const Density<P>& term, double tolerance) {
  constexpr int kMostRounds = 8;
  constexpr int kPairsInARound = 4;
  const P scale = from_bits(Bits<P>(2 * bits_of(1.0)) -
                            (bits(mul_add(a, kUnit, 8 * kUnit)) & kInfinityBits<double>));
  const P step = max(scale, 0x1p-100) * kUnit;
  const P ratio = max(x * kUnit * scale, 0x1p-70);
  const P square = ratio * ratio;
  P odd = mul_add(a * kUnit, scale, step);
  P power = ratio;
  P numerator = 1;
  P denominator = 1;
  auto goes_on = everywhere<P>(true);
  for (int round = 0; round < kMostRounds; ++round) {
#pragma GCC unroll 4
    for (int pair = 0; pair < kPairsInARound; ++pair) {
      const P even = odd + step;
      const P both = where(goes_on, odd * even, 1);
      numerator = mul_add(numerator, both, power * (even + ratio));
      denominator = denominator * both;
      power = power * square;
      odd = mul_add(step, 2, odd);
    }
    goes_on = power > numerator * (odd * (tolerance / 2));
    if (!any(goes_on)) {
      break;
    }
    power = where(goes_on, power, 0);
  }
  const P sum = numerator / denominator;
  return {term.exponent, term.factor * sum, a * kUnit / sum, everywhere<P>(false)};
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
