// Temme's uniform expansion, for large parameters and an x near the mean.
//
// With h = ab / (a + b), a change of variable turns the density into exp(-hζ²/2) f(ζ). Write
// f = K + ζ B(ζ) - B'(ζ) / h, which gives B's coefficients from the last one down. Then
//
//   upper tail = erfc(ζ √(h/2)) / 2 + exp(-hζ²/2) B(ζ) / (K √(2πh)).
//
// f depends on the skew s = (b - a) / (a + b), and its series converges for |ζ| < 3.5. The gamma
// distribution has s = 1 and h = a.

#if defined(EXPSUM_KERNELS_DISTRIBUTIONS_UNIFORM_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_DISTRIBUTIONS_UNIFORM_INL_H
#undef EXPSUM_KERNELS_DISTRIBUTIONS_UNIFORM_INL_H
#else
#define EXPSUM_KERNELS_DISTRIBUTIONS_UNIFORM_INL_H
#endif

#include "../functions/erfcx-inl.h"
#include "density-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// The table's terms are enough from this h on, where |λ| = |a - (a + b) x| is below this part of h.
inline constexpr double kUniformFrom = 16;
inline constexpr double kUniformWidth = 0.55;

template <class P>
EXPSUM_INLINE auto is_near_a_sharp_peak(P h, P lambda) {
  return (h > kUniformFrom) & (abs(lambda) < h * kUniformWidth);
}

// The coefficients of f, for the gamma distribution and for any skew.
template <class P>
struct FullSkew {
  EXPSUM_INLINE P operator[](std::size_t m) const { return Distributions::kUniformAtOne[m]; }
};

template <class P>
struct Skew {
  P s;
  P square;

  EXPSUM_INLINE P operator[](std::size_t m) const {
    P sum = Distributions::kUniform[m][(m + 1) / 2];
#pragma GCC unroll 16
    for (std::size_t i = (m + 1) / 2; i > 0; --i) {
      sum = mul_add(sum, square, Distributions::kUniform[m][i - 1]);
    }
    return m % 2 == 0 ? sum * s : sum;
  }
};

// a log(1 + gap/a) - gap, in units like its arguments.
template <class P>
EXPSUM_INLINE Extended<P> uniform_exponent(P a, Extended<P> gap) {
  return log_power_term<P>(a, a, P(1) / a, {sum_of<P>({a, 0}, gap), 0});
}

// The exponent is -hζ²/2, and ζ is positive in the upper tail.
template <class P, class Coefficients>
EXPSUM_INLINE LawTail<P> uniform_tail(P h, Extended<P> parts, typename P::Truth is_upper,
                                      const Coefficients& f) {
  const Extended<P> exponent = exact_sum(parts.high, parts.low);
  const P z = sqrt(max(-exponent.high, 0) * (1 / kUnit));
  const P inverse_root = P(1) / sqrt(h);
  const P sign = select(is_upper, P(1), -1);
  const P zeta =
      z * inverse_root *
      (sign * (2 * Distributions::kInverseSqrt2Pi / Constants<double>::kInverseSqrtPiHigh));
  const P inverse = floored_square(max(inverse_root, 0x1p-100));
  P sum = 0;
  P next = 0;
  P after_next = 0;
#pragma GCC unroll 32
  for (std::size_t m = Distributions::kUniformAtOne.size(); m > 0; --m) {
    const P coefficient = mul_add(inverse * static_cast<double>(m + 1), after_next, f[m - 1]);
    sum = mul_add(sum, zeta, coefficient);
    after_next = next;
    next = coefficient;
  }
  const P weight = inverse_root * Distributions::kInverseSqrt2Pi / mul_add(after_next, inverse, 1);
  const P factor = mul_add(sum * sign, weight, outlined<Erfcx>(z) * 0.5);
  return {exponent, factor, h * kUnit * weight / factor, is_upper};
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
