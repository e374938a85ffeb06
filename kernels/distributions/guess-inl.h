// Where the search for a quantile starts, and the interval that it keeps to.
//
// The cube root of a gamma variate is nearly normal (Wilson and Hilferty), which gives the odds of
// a beta variate as the root of a quadratic (Paulson). That fails where a shape is small and x near
// its end. There the tail is nearly x^a / (a B(a, b)), which is easy to invert.

#if defined(EXPSUM_KERNELS_DISTRIBUTIONS_GUESS_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_DISTRIBUTIONS_GUESS_INL_H
#undef EXPSUM_KERNELS_DISTRIBUTIONS_GUESS_INL_H
#else
#define EXPSUM_KERNELS_DISTRIBUTIONS_GUESS_INL_H
#endif

#include "../functions/normal_quantile-inl.h"
#include "tail-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// The probability that is asked for, 0 < p < 1, and the logarithms of both tails.
template <class P>
struct Goal {
  P p;
  typename P::Truth is_upper;
  Extended<P> log_lower;
  Extended<P> log_upper;

  static EXPSUM_INLINE Goal of(P p, typename P::Truth is_upper) {
    const auto [normal, offset] = Normalized<P>::magnitude_of(p);
    const auto [high, low] = outlined_log(normal, -offset);
    const P other = outlined<Log1p>(-p);
    return {p,
            is_upper,
            {select(is_upper, other, high), unless(is_upper, low)},
            {select(is_upper, high, other), only_if(is_upper, low)}};
  }
};

template <class P>
struct Start {
  Unbounded<P> odds;
  P least;  // The logarithm of the odds lies between these two.
  P most;
};

// No quantile that a double can hold has a logarithm of its odds beyond this.
inline constexpr double kLogOddsReach = 1600;

// The logarithm of the odds where the lower tail is a power of x, and whether it is near enough.
template <class P>
EXPSUM_INLINE std::pair<P, typename P::Truth> power_law_guess(P a, P b, P log_p) {
  const P shape = min(a, 0x1p100);
  const P log_share = outlined<Log1p>(shape / b);
  const P root_of_gamma = mul_add(shape, 0.43, 0.5615);  // About Γ(1 + a)^(1/a).
  const P log_scale = outlined_log(root_of_gamma / (b + mul_add(shape, 0.5, 0.5))).high;
  const P log_x = within((log_p + log_share) / shape + log_scale, kLogOddsReach);
  const P excess = Exponential<P>::of(max(min(log_x, 0), -200)).value() * (shape + b) / (shape + 1);
  return {log_x + mul_add(excess, excess, excess), (excess < 0.35) & (log_x < -0.7)};
}

// For the beta distribution.
template <class P>
HWY_NOINLINE Start<P> first_guess(const P& any_a, const P& any_b, const Goal<P>& goal) {
  const P a = max(any_a, 0.3);
  const P b = max(any_b, 0.3);
  const P normal = outlined<NormalQuantile>(goal.p);
  const P z = select(goal.is_upper, -normal, normal);
  const P a_variance = P(1.0 / 9) / min(a, 0x1p200);
  const P b_variance = P(1.0 / 9) / min(b, 0x1p200);
  const P a_mean = P(1) - a_variance;
  const P b_mean = P(1) - b_variance;
  const P a_room = max(neg_mul_add(z * z, a_variance, a_mean * a_mean), 0.01);
  const P b_room = max(neg_mul_add(z * z, b_variance, b_mean * b_mean), 0.01);
  const P spread = sqrt(mul_add(a_room, b_variance, b_mean * b_mean * a_variance));
  const P middle = mul_add(abs(z), spread, a_mean * b_mean);
  const P root = select(z < 0, a_room, middle) / select(z < 0, middle, b_room);

  const auto top = Unbounded<P>::of(a);
  const auto bottom = Unbounded<P>::of(b);
  const P centre = top.rough_log() - bottom.rough_log();
  const P first = max(any_a, kTiny<double>);
  const P second = max(any_b, kTiny<double>);
  Start<P> start = {Unbounded<P>::of(root * root * root * top.fraction / bottom.fraction,
                                     top.exponent - bottom.exponent),
                    centre - 10 - P(800) / min(first, 1000),
                    centre + 10 + P(800) / min(second, 1000)};

  for (const double side : {1.0, -1.0}) {
    const P shape = side > 0 ? first : second;
    const auto may_fail =
        (shape < 1) | (mul_add(z * side, sqrt(side > 0 ? a_variance : b_variance), 1) < 0.6);
    if (any(may_fail)) {
      const P other = side > 0 ? second : first;
      const auto [log_odds, holds] = power_law_guess(
          shape, min(other, 0x1p200), (side > 0 ? goal.log_lower : goal.log_upper).high);
      const P beyond = max((side > 0 ? bottom : top).exponent - 200, 0);
      const auto odds =
          Unbounded<P>{1, beyond * -side}.times_exp(within(log_odds * side, kLogOddsReach));
      start.odds = select(may_fail & holds, odds, start.odds);
    }
  }
  return start;
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
