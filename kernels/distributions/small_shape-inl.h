// Both tails for a < 1 and a small x, where the lower one may be very near to 1:
//
//   I_x(a, b) = x^a Γ(a + b) / (Γ(b) Γ(1 + a)) (1 + a Σ τ(n) / (a + n)),
//   τ(n) = τ(n - 1) (x - bx/n),   τ(0) = 1.
//
// Each factor is 1 + O(a), and is known by that excess. So the upper tail keeps its relative
// accuracy however small a is. The gamma distribution is the limit of an infinite b at a fixed bx.

#if defined(EXPSUM_KERNELS_DISTRIBUTIONS_SMALL_SHAPE_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_DISTRIBUTIONS_SMALL_SHAPE_INL_H
#undef EXPSUM_KERNELS_DISTRIBUTIONS_SMALL_SHAPE_INL_H
#else
#define EXPSUM_KERNELS_DISTRIBUTIONS_SMALL_SHAPE_INL_H
#endif

#include "../functions/expm1-inl.h"
#include "density-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// Γ(a + b) / Γ(b) = c^a e^rest denominator / (denominator + more), with c = b + 3.
template <class P>
struct GammaRatio {
  P rest;
  P denominator;
  P more;

  static EXPSUM_INLINE GammaRatio at_infinity() { return {0, 1, 0}; }

  // For a <= 1.
  static EXPSUM_INLINE GammaRatio of(P a, P any_b) {
    static_assert(Distributions::kShift == 3);
    const P b = min(any_b, 0x1p100);
    const P c = b + 3;
    const P twice_middle = mul_add(c, 2, a);
    const P s = a / twice_middle;  // log(1 + a/c) = 2 atanh s
    const P square = floored_square(s);
    const P cubic = (twice_middle + (a - 1)) * square * polynomial(square, Distributions::kAtanh);
    const P next = b + 1;
    return {mul_add(s, (a - 1) + cubic, change_of_remainder(a, c)), b * next * (b + 2),
            a * mul_add(a, mul_add(next, 3, a), mul_add(next * 3, next, -1))};
  }

 private:
  // Stirling's remainder at c + a less that at c, from the divided difference of its polynomial.
  static EXPSUM_INLINE P change_of_remainder(P a, P c) {
    const P inverse = P(1) / (c * (c + a));
    const P before = (c + a) * inverse;
    const P after = c * inverse;
    const P square_before = before * before;
    const P square_after = after * after;
    P value = Distributions::kStirling.back();
    P difference = 0;
#pragma GCC unroll 16
    for (std::size_t i = Distributions::kStirling.size() - 1; i > 0; --i) {
      difference = mul_add(difference, square_before, value);
      value = mul_add(value, square_after, Distributions::kStirling[i - 1]);
    }
    return -a * inverse * mul_add(before * (before + after), difference, value);
  }
};

// The sums of τ(n) / (a + n) and of τ(n), from n = 1 on.
template <class P>
EXPSUM_INLINE Pair<P> binomial_sums(P a, P any_x, P any_bx, double tolerance) {
  const P x = only_if(any_x > 0x1p-70, any_x);
  const P bx = only_if(any_bx > 0x1p-70, any_bx);
  Pair<P> sums = {0, 0};
  P term = 1;
  for (std::size_t done = 0; done < Distributions::kReciprocals.size(); done += 4) {
#pragma GCC unroll 4
    for (std::size_t n = done; n < done + 4; ++n) {
      term = term * neg_mul_add(bx, Distributions::kReciprocals[n], x);
      sums = {sums.first + term / (a + static_cast<int>(n + 1)), sums.second + term};
    }
    const auto goes_on = abs(term) > tolerance;
    if (!any(goes_on)) {
      break;
    }
    term = where(goes_on, term, 0);
  }
  return sums;
}

// For x <= 1/2 and (b + 1) x < 3/2. cx has the offset.
template <class P>
HWY_NOINLINE LawTail<P> small_shape_tail(const P& a, const P& x, const P& bx, const P& cx,
                                         const P& offset, const GammaRatio<P>& ratio,
                                         double tolerance) {
  const Extended<P> log = outlined_log(cx, offset);
  const auto [power, power_low] = extended_product(a, log.high, log.low);
  const auto [exponent, exponent_low] = sum_of<P>({power, power_low}, {ratio.rest, 0});
  const auto [series, terms] = binomial_sums(a, x, bx, tolerance);

  const P of_power = outlined<Expm1>(exponent);
  const P of_gamma = a * polynomial(a, Distributions::kInverseGamma);
  const P of_series = a * series;
  const P of_both = mul_add(of_gamma, of_series, of_gamma + of_series);
  const P excess = mul_add(of_power, of_both, of_power + of_both);

  const P inverse = P(1) / (ratio.denominator + ratio.more);
  const P share = ratio.denominator * inverse;
  const P upper = neg_mul_add(excess, share, ratio.more * inverse);
  const auto is_upper = upper < 0.5;
  const P factor = select(is_upper, upper, mul_add(share, of_both, share));
  const P density = (a * kUnit) * mul_add(share, of_gamma, share) *
                    (only_if(is_upper, of_power) + 1) * (terms + 1) * (P(1) - x);
  return {{unless(is_upper, exponent * kUnit), unless(is_upper, exponent_low * kUnit)},
          factor,
          density / factor,
          is_upper};
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
