// The factor in front of the series and the fractions, where most of the error would be. With
// c = a + 3 and t = 1/c, Stirling's formula gives
//
//   x^a e^-x / Γ(a + 1) = (1 - t) (1 - 2t) √(t / 2π) exp(a log(x/c) - (x - c) - S(t)).
//
// The exponent is formed in two parts, from the precise logarithm. The whole is stationary in c, so
// the rounding of c does little harm. With n = a + b, the beta density is ab/n times two such
// terms, at (n + 3) x and (n + 3) (1 - x), over that for n at n + 3.

#if defined(EXPSUM_KERNELS_DISTRIBUTIONS_DENSITY_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_DISTRIBUTIONS_DENSITY_INL_H
#undef EXPSUM_KERNELS_DISTRIBUTIONS_DENSITY_INL_H
#else
#define EXPSUM_KERNELS_DISTRIBUTIONS_DENSITY_INL_H
#endif

#include "../core/precise_log-inl.h"
#include "tail-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class P>
struct Stirling {
  P c;        // In units.
  P inverse;  // 1/c, for that c.
  P t;        // Kept above where it stops to count.

  // For an a in units.
  static EXPSUM_INLINE Stirling of(P a) {
    const P c = a + Distributions::kShift * kUnit;
    const P inverse = P(1) / c;
    return {c, inverse, max(inverse, 0x1p-100) * kUnit};
  }

  EXPSUM_INLINE P remainder() const { return t * polynomial(t * t, Distributions::kStirling); }

  EXPSUM_INLINE P shift_factor() const {
    static_assert(Distributions::kShift == 3);
    return mul_add(mul_add(t, 2, -3), t, 1);
  }
};

// √(kUnit / 2π)
inline constexpr double kNormalFactor = Distributions::kInverseSqrt2Pi * 0x1p-8;

// The same ratio to c as x has, but within 2^±500.
template <class P>
EXPSUM_INLINE Offset<P> within_reach(Offset<P> at, P c) {
  constexpr Range<double> kModerate = {0x1p-240, 0x1p240, Signs::kPositive};
  if (HWY_LIKELY(all_within(at.x.high, kModerate) && all_within(c, kModerate))) {
    return at;
  }
  const P apart = exponent_of(at.x.high) - exponent_of(c);
  const P excess = apart - within(apart, 500);
  const P scale = two_to_the(-excess);
  return {{at.x.high * scale, at.x.low * scale}, at.offset + excess};
}

// a log(x/c) - (x - c), all in units. c - a is from 0 to 4, and an x with an offset is far below c.
// The low part may be larger than the last place of the high one.
template <class P>
HWY_NOINLINE Extended<P> log_power_term(const P& a, const P& c, const P& inverse,
                                        const Offset<P>& at) {
  const auto [x, offset] = within_reach(at, c);
  const P ratio = x.high * inverse;
  const P ratio_error = (cancelling_neg_mul_add<true>(ratio, c, x.high) + x.low) / x.high;
  const Extended<P> log = precise_logarithm<Input::kAny>(ratio, offset);
  const auto [product, product_low] = extended_product(a, log.high, log.low + ratio_error);
  const auto [gap, gap_error] = exact_sum(at.x.high, -c);
  const P gap_low = gap_error + at.x.low;
  const auto [high, low] = exact_sum(product, -gap);
  const Extended<P> far = {high, low + (product_low - gap_low)};

  // Next to a huge c, even two parts would cancel.
  const auto is_near = abs(gap) < c * 0x1p-20;
  if (HWY_LIKELY(!any(is_near))) {
    return far;
  }
  const P whole_gap = only_if(is_near, gap + gap_low);
  const P d = whole_gap / c;
  const P lag = d * mul_add(d, mul_add(d, 0.25, -1.0 / 3), 0.5);  // 1 - log(1 + d) / d
  const P near = neg_mul_add(whole_gap, lag, (a - c) * neg_mul_add(d, lag, d));
  return {select(is_near, near, far.high), unless(is_near, far.low)};
}

// factor e^exponent, with the exponent in units.
template <class P>
struct Density {
  Extended<P> exponent;
  P factor;
};

template <class P>
EXPSUM_INLINE Extended<P> sum_of(Extended<P> a, Extended<P> b) {
  const auto [high, low] = exact_sum(a.high, b.high);
  return {high, low + (a.low + b.low)};
}

// x^a e^-x / Γ(a + 1)
template <class P>
EXPSUM_INLINE Density<P> poisson_term(P a, P x, P offset) {
  const P shape = a * kUnit;
  const auto at = Stirling<P>::of(shape);
  const auto [high, low] = log_power_term<P>(shape, at.c, at.inverse, {{x * kUnit, 0}, offset});
  return {ordered_sum(high, neg_mul_add(at.remainder(), kUnit, low)),
          at.shift_factor() * (sqrt(at.inverse) * kNormalFactor)};
}

// ab / (a + b)
template <class P>
EXPSUM_INLINE P half_harmonic_mean(P a, P b) {
  const P smaller = min(a, b);
  const P half_larger = max(a, b) * 0.5;
  return smaller * (half_larger / mul_add(smaller, 0.5, half_larger));
}

// x^a y^b / B(a, b), in units, for y = 1 - x.
template <class P>
EXPSUM_INLINE Density<P> beta_density(P a, P b, const Offset<P>& at, Extended<P> y) {
  const P first_shape = a * kUnit;
  const P second_shape = b * kUnit;
  const P both = first_shape + second_shape;
  const auto first = Stirling<P>::of(first_shape);
  const auto second = Stirling<P>::of(second_shape);
  const auto sum = Stirling<P>::of(both);
  const auto [high, low] =
      sum_of(log_power_term<P>(first_shape, first.c, first.inverse,
                               {extended_product(sum.c, at.x.high, at.x.low), at.offset}),
             log_power_term<P>(second_shape, second.c, second.inverse,
                               {extended_product(sum.c, y.high, y.low), 0}));
  const P remainders = (first.remainder() + second.remainder()) - sum.remainder();
  const P shifts = first.shift_factor() * second.shift_factor() * max(first_shape, second_shape) /
                   (sum.shift_factor() * both);
  const P root =
      sqrt(max(first.inverse, second.inverse) * (min(first.inverse, second.inverse) * sum.c));
  return {ordered_sum(high, neg_mul_add(remainders, kUnit, low)),
          shifts * (root * kNormalFactor) * min(first_shape, second_shape)};
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
