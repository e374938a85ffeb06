// A tail of the beta distribution. Since I_x(a, b) = 1 - I_(1-x)(b, a), the methods see x <= 1/2
// only. With h = ab / (a + b) and λ = a - (a + b) x, which is 0 at the mean:
//
//   h > 16 and |λ| < 0.55 h        the uniform expansion, since the fraction slows down as h grows
//   a < 1 and (b + 1) x < 3/2      the series for a small shape, since 1 - I could cancel
//   else, λ > 2x - 1 and a >= 1    the fraction for the lower tail
//   the rest                       the same for the upper tail
//
// For a huge b these are the borders of the gamma distribution at bx.

#if defined(EXPSUM_KERNELS_DISTRIBUTIONS_BETA_TAIL_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_DISTRIBUTIONS_BETA_TAIL_INL_H
#undef EXPSUM_KERNELS_DISTRIBUTIONS_BETA_TAIL_INL_H
#else
#define EXPSUM_KERNELS_DISTRIBUTIONS_BETA_TAIL_INL_H
#endif

#include "gamma_tail-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// A point of (0, 1), by its distance from the nearer end.
template <class P>
struct Share {
  Offset<P> distance;
  typename P::Truth is_from_one;

  static EXPSUM_INLINE Share of(P x) { return {with_offset(min(x, P(1) - x)), x > 0.5}; }

  // The x with x / (1 - x) = 2^k top / bottom. Both are from 1 to 4.
  static EXPSUM_INLINE Share of_odds(Extended<P> top, P bottom, P k) {
    const P kept = within(k, -kLeastVariableExponent - 4);
    const P scale = two_to_the(kept);
    const Extended<P> scaled = {top.high * scale, top.low * scale};
    const auto is_from_one = scaled.high > bottom;
    const Extended<P> part = {min(scaled.high, bottom), unless(is_from_one, scaled.low)};
    const Extended<P> whole = sum_of<P>(scaled, {bottom, 0});
    const P inverse = P(1) / whole.high;
    const P x = part.high * inverse;
    return {{ordered_sum(x, division_rest(part, whole, x) * inverse), -abs(k - kept)}, is_from_one};
  }
};

template <class P>
struct BetaMethods {
  typename P::Truth uniform;
  typename P::Truth small_shape;

  static EXPSUM_INLINE BetaMethods at(P a, P b, P x, P h, P lambda) {
    return {is_near_a_sharp_peak(h, lambda), (a < 1) & (mul_add(b, x, x) < kSmallShapeReach)};
  }
};

// λ in units. Its terms are exact, since those of huge parameters may cancel in over 100 bits.
template <class P>
EXPSUM_INLINE Extended<P> distance_from_mean(P a, P b, Extended<P> x) {
  const auto [sum, sum_low] = exact_sum(a * kUnit, b * kUnit);
  const auto [product, product_low] = exact_product(sum, x.high);
  const auto [lesser, lesser_low] = exact_product(sum_low, x.high);
  const auto [first, first_low] = exact_sum(a * kUnit, -product);
  const auto [second, second_low] = exact_sum(first, -product_low);
  const auto [third, third_low] = exact_sum(second, -lesser);
  return exact_sum(third, ((first_low + second_low) + third_low) - mul_add(sum, x.low, lesser_low));
}

// Arguments within the reach of the methods, at which the smaller tail is 2^raised_by times larger.
template <class P>
struct BetaArguments {
  P a;
  P b;
  Offset<P> at;
  P raised_by;

  EXPSUM_INLINE bool are_extreme() const {
    constexpr double kLeast = power_of_two<double>(kLeastShapeExponent / 2);
    return any(is_below(a, kLeast) | is_below(b, kLeast) | (at.offset < 0));
  }

  HWY_NOINLINE void moderate() {
    const auto first = Unbounded<P>::of(a);
    const auto second = Unbounded<P>::of(b);
    // Of two tiny shapes only the ratio counts, and of a huge b and a tiny x only the product.
    const P both_by = max(P(kLeastShapeExponent * 0.5) - max(first.exponent, second.exponent), 0);
    const P moved = max(min(-at.offset, second.exponent - max(first.exponent, 0) - 200), 0);
    raised_by = max(P(kLeastShapeExponent) - min(first.exponent, second.exponent) - both_by, 0);
    a = first.fraction * two_to_the(max(first.exponent + both_by, kLeastShapeExponent));
    b = second.fraction * two_to_the(max(second.exponent + both_by - moved, kLeastShapeExponent));
    at.offset = at.offset + moved;
  }
};

template <class P, class M>
EXPSUM_INLINE LawTail<P> beta_uniform_tail(M chosen, P any_a, P any_b, P any_x, P x_low) {
  const P a = where(chosen, any_a, 4 * kUniformFrom);
  const P b = where(chosen, any_b, 4 * kUniformFrom);
  const Extended<P> lambda =
      distance_from_mean<P>(a, b, {where(chosen, any_x, 0.4), where(chosen, x_low, 0)});
  const Extended<P> exponent = sum_of(uniform_exponent<P>(a * kUnit, {-lambda.high, -lambda.low}),
                                      uniform_exponent(b * kUnit, lambda));
  const P skew = (b - a) * kUnit / mul_add(a, kUnit, b * kUnit);
  return uniform_tail(half_harmonic_mean(a, b), exponent, lambda.high < 0,
                      Skew<P>{skew, floored_square(skew)});
}

// For x <= 1/2.
template <class P>
EXPSUM_INLINE LawTail<P> beta_tail_from_zero(P a, P b, const Offset<P>& at, double tolerance) {
  const P x = at.x.high;
  const auto [y, y_low] = ordered_sum(P(1), -x);
  const Extended<P> rest_of_one = {y, y_low - at.x.low};
  const auto [bx, bx_low] = extended_product(b, x, at.x.low);
  const P lambda = cancelling_mul_add<true>(a, y, -bx) + mul_sub(a, rest_of_one.low, bx_low);
  const auto [uniform, small_shape] = BetaMethods<P>::at(a, b, x, half_harmonic_mean(a, b), lambda);
  auto tail = LawTail<P>::placeholder();
  if (any(uniform)) {
    tail.take(uniform, beta_uniform_tail(uniform, a, b, x, at.x.low));
  }
  if (any(small_shape)) {
    const P shape = where(small_shape, a, 0.5);
    const P other = where(small_shape, b, 1);
    const P small = where(small_shape, x, 0x1p-80);
    tail.take(small_shape,
              small_shape_tail(shape, small, other * small, (other + Distributions::kShift) * small,
                               at.offset, GammaRatio<P>::of(shape, other), tolerance));
  }
  if (const auto rest = !(uniform | small_shape); any(rest)) {
    const auto [exponent, density] = beta_density(a, b, at, rest_of_one);
    const auto is_upper = (lambda < mul_add(x, 2, -1)) | (a < 1);
    const P slope = beta_fraction(where(rest, select(is_upper, b, a), 1),
                                  where(rest, select(is_upper, a, b), 1),
                                  where(rest, select(is_upper, y, x), 0),
                                  where(rest, select(is_upper, -lambda, lambda), 1), tolerance);
    tail.take(rest, LawTail<P>::of_density(exponent, density, slope, is_upper));
  }
  return tail;
}

// For finite positive parameters.
template <class P>
HWY_NOINLINE LawTail<P> beta_tail(const P& a, const P& b, const Share<P>& x, double tolerance) {
  BetaArguments<P> given = {select(x.is_from_one, b, a), select(x.is_from_one, a, b), x.distance,
                            0};
  const bool are_extreme = given.are_extreme();
  if (HWY_UNLIKELY(are_extreme)) {
    given.moderate();
  }
  LawTail<P> tail = beta_tail_from_zero(given.a, given.b, given.at, tolerance);
  if (HWY_UNLIKELY(are_extreme)) {
    tail.scale(-given.raised_by);
  }
  tail.is_upper = tail.is_upper ^ x.is_from_one;
  return tail;
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
