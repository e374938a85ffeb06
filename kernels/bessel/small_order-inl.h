// I and K where the order v and x are both below 40. I is its power series, of positive terms.
//
// K starts from the orders μ and μ + 1, where v = μ + n and |μ| <= 1/2, and climbs by its
// recurrence. From x = 3/2 on those two are short sums of exponentials: the trapezoid rule on
//
//   K_μ(x) e^x = ∫ exp(-x (cosh t - 1)) cosh(μt) dt,   t > 0.
//
// Below that it would need ever more nodes, and Temme's series takes over. Neither method has a
// special case at whole orders. The recurrence runs on H(k) = K_(μ+k) (x/2)^k, which cannot
// overflow.

#if defined(EXPSUM_KERNELS_BESSEL_SMALL_ORDER_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_BESSEL_SMALL_ORDER_INL_H
#undef EXPSUM_KERNELS_BESSEL_SMALL_ORDER_INL_H
#else
#define EXPSUM_KERNELS_BESSEL_SMALL_ORDER_INL_H
#endif

#include "debye-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

inline constexpr double kTrapezoidFrom = 1.5;

// x²/4, or 0 where that is too small to count.
template <class P>
EXPSUM_INLINE P quarter_square(P x) {
  const P half = only_if(x > 0x1p-70, x) * 0.5;
  return half * half;
}

// (x/2)^v / Γ(v + 1), times e^(growth x).
template <class P>
HWY_NOINLINE Density<P> leading_power(const P& v, const Offset<P>& at, double growth) {
  const P x = at.x.high;
  const auto [exponent, factor] = poisson_term(max(v, kTiny<double>), x * 0.5, at.offset);
  return {sum_of<P>(exponent, {x * ((growth + 0.5) * kUnit), 0}), factor};
}

template <class P>
EXPSUM_INLINE Density<P> small_order_i(P v, const Offset<P>& at, bool is_scaled, double tolerance) {
  constexpr int kMostTerms = 64;
  const P ratio = quarter_square(at.x.high);
  P power = 1;
  P numerator = 1;
  P denominator = 1;
  auto goes_on = everywhere<P>(true);
  for (int done = 0; done < kMostTerms; done += 4) {
#pragma GCC unroll 4
    for (int k = done + 1; k <= done + 4; ++k) {
      const P factor = where(goes_on, mul_add(v, k, k * k), 1);
      power = power * ratio;
      numerator = mul_add(numerator, factor, power);
      denominator = denominator * factor;
    }
    goes_on = power > numerator * tolerance;
    if (!any(goes_on)) {
      break;
    }
    power = where(goes_on, power, 0);
  }
  // The order 0 needs no power, and so starts from exactly 1.
  const Density<P> alone = {{at.x.high * (is_scaled ? -kUnit : 0), 0}, 1};
  const auto [exponent, factor] =
      select(is_zero(v), alone, leading_power(v, at, is_scaled ? -1 : 0));
  return {exponent, factor * (numerator / denominator)};
}

// 2 (cosh a - 1), for |a| <= 1.
template <class P>
EXPSUM_INLINE P twice_cosh_less_one(P a) {
  const P square = floored_square(a);
  const P ratio = polynomial(square * 0.25, BesselOrders::kSinh);
  return square * ratio * ratio;
}

// H(0) and H(1), times e^x. The hyperbolic cosines come from their differences.
template <class P>
HWY_NOINLINE Pair<P> k_by_trapezoids(const P& mu, const P& x) {
  constexpr int kNodes = 19;
  const P reach = P(43) / x;  // cosh t - 1 at the first node that is left out.
  const P h = outlined_log(reach + 1 + sqrt(reach * (reach + 2))).high * (1.0 / kNodes);
  const P bends[3] = {twice_cosh_less_one(h), twice_cosh_less_one(h * mu),
                      twice_cosh_less_one(mul_add(h, mu, h))};
  P slopes[3] = {bends[0] * x * -0.5, bends[1] * 0.5, bends[2] * 0.5};
  P values[3] = {0, 1, 1};  // The exponent, and the two weights.
  Pair<P> sums = {0.5, 0.5};
#pragma GCC unroll 1
  for (int node = 1; node < kNodes; ++node) {
#pragma GCC unroll 3
    for (int i = 0; i < 3; ++i) {
      values[i] = values[i] + slopes[i];
      slopes[i] = mul_add(bends[i], i == 0 ? values[i] - x : values[i], slopes[i]);
    }
    const P term = Exponential<P>::of(values[0]).value();
    sums = {mul_add(term, values[1], sums.first), mul_add(term, values[2], sums.second)};
  }
  return {sums.first * h, sums.second * (h * x * 0.5)};
}

// H(0) and H(1). `log` is that of x/2.
template <class P>
HWY_NOINLINE Pair<P> k_by_temmes_series(const P& mu, const P& x, const Extended<P>& log) {
  constexpr int kTerms = 11;
  const P square = floored_square(mu);
  const P odd = polynomial(square, BesselOrders::kOddGamma);
  const P even = polynomial(square, BesselOrders::kEvenGamma);
  const auto [s, s_low] = extended_product(-mu, log.high, log.low);
  const P grown = Exponential<P>::of_sum(s, s_low).value() * 0.5;
  const P shrunk = P(0.25) / grown;
  const auto is_small = is_below(s, 0.5);
  const P sinh_ratio =
      select(is_small, polynomial(floored_square(only_if(is_small, s)), BesselOrders::kSinh),
             (grown - shrunk) / select(is_small, P(1), s));
  const P of_minus = mul_add(mu, odd, even);  // 1/Γ(1 - μ)
  const P of_plus = neg_mul_add(mu, odd, even);
  const P gammas = P(1) / (of_minus * of_plus);
  P f = gammas * neg_mul_add(sinh_ratio * log.high, even, (grown + shrunk) * odd);
  P p = grown * of_minus * gammas;
  P q = shrunk * of_plus * gammas;
  P weight = 1;
  const P ratio = quarter_square(x);
  Pair<P> sums = {f, p};
#pragma GCC unroll 1
  for (int k = 1; k <= kTerms; ++k) {
    const P inverse = P(1) / (P(k * k) - square);
    f = mul_add(f, k, p + q) * inverse;
    p = p * (mu + k) * inverse;
    q = q * (P(k) - mu) * inverse;
    weight = only_if(weight > 0x1p-140, weight) * (ratio * Distributions::kReciprocals[k - 1]);
    sums = {mul_add(weight, f, sums.first), mul_add(weight, neg_mul_add(f, k, p), sums.second)};
  }
  return sums;
}

template <class P>
HWY_NOINLINE Density<P> small_order_k(const P& v, const Offset<P>& at, bool is_scaled) {
  const P x = at.x.high;
  const P n = (v + kRounder<double>)-kRounder<double>;
  const P mu = only_if(!is_below(v - n, kTiny<double>), v - n);
  const Extended<P> log = outlined_log(x, at.offset - 1);
  const auto is_small = x < kTrapezoidFrom;
  Pair<P> h = {1, 1};
  if (any(!is_small)) {
    h = k_by_trapezoids(mu, max(x, kTrapezoidFrom));
  }
  if (any(is_small)) {
    const Pair<P> small = k_by_temmes_series(mu, min(x, kTrapezoidFrom), log);
    h = {select(is_small, small.first, h.first), select(is_small, small.second, h.second)};
  }
  const P ratio = quarter_square(x);
  P result = h.first;
  for (int k = 1; any(n > k - 1); ++k) {
    result = select(n > k - 1, h.second, result);
    h = {h.second, mul_add(mu + k, h.second, ratio * h.first)};
  }
  const P scaling = is_scaled ? only_if(is_small, x) : -unless(is_small, x);
  return {sum_of<P>(extended_product(n * -kUnit, log.high, log.low), {scaling * kUnit, 0}), result};
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
