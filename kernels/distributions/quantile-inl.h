// The search for a quantile, in u = log x, or the logarithm of the odds x / (1 - x).
//
// In u the density is log-concave, and so are both tails. Each round solves log tail = log p for
// whichever tail the method gives. With Newton's step s, the logarithm's derivatives all follow
// from the tail's slope and those of the density's logarithm, k. Near the root their series is
// reverted, up to an error in s⁵, and two rounds are usually enough. Further out, the step is the
// one that is exact for A + B e^(κu). A step that would leave the interval found so far halves that
// instead.

#if defined(EXPSUM_KERNELS_DISTRIBUTIONS_QUANTILE_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_DISTRIBUTIONS_QUANTILE_INL_H
#undef EXPSUM_KERNELS_DISTRIBUTIONS_QUANTILE_INL_H
#else
#define EXPSUM_KERNELS_DISTRIBUTIONS_QUANTILE_INL_H
#endif

#include "guess-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// What a distribution says of one point. The numbers are in units.
template <class P>
struct Surroundings {
  LawTail<P> tail;
  P k;
  P spread;  // -k'
  P skew;    // k'' / k', which has no unit.
};

template <class P>
struct Step {
  P size;
  P newtons;
  typename P::Truth is_last;
};

template <class P>
EXPSUM_INLINE Step<P> step_towards(const Goal<P>& goal, const Surroundings<P>& here,
                                   double tolerance) {
  constexpr double kFar = 0x1p80;  // A larger miss counts as this, so that no power overflows.
  const LawTail<P>& tail = here.tail;
  const Extended<P> log = outlined_log(tail.factor);
  const P wanted = select(tail.is_upper, goal.log_upper.high, goal.log_lower.high);
  const P wanted_low = select(tail.is_upper, goal.log_upper.low, goal.log_lower.low);
  const auto [apart, apart_low] = exact_sum(wanted, -log.high);
  const P miss = mul_sub(apart, kUnit, tail.exponent.high) +
                 mul_sub(apart_low + (wanted_low - log.low), kUnit, tail.exponent.low);
  const P s = within(miss / select(tail.is_upper, -tail.slope, tail.slope), 2 * kLogOddsReach);

  // The derivatives of κ = k - slope, each times its power of s.
  const P r = within(miss, kFar) * (1 / kUnit);
  const P bend = min(here.spread * abs(s), kFar) * abs(s) * (1 / kUnit);
  const P k0 = within(mul_sub(here.k, s, miss), kFar) * (1 / kUnit);
  const P k1 = -mul_add(r, k0, bend);
  const P k2 = -mul_add(r, mul_add(k0, k0, k1), bend * here.skew * s);
  const P cubic = mul_add(k0, mul_add(k0 * k0, -6, k1 * 7), -k2) * (1.0 / 24);
  const P series = mul_add(k0, mul_add(k0, 1.0 / 3, -0.5), mul_add(k1, -1.0 / 6, cubic));

  const P reach = abs(k0) + abs(r) + abs(s);
  const P next_term = mul_add(abs(k0), reach, bend) * mul_add(reach, reach, bend);
  const auto is_near = (next_term < 0.25) & (abs(s) < 1);  // The bend may grow like e^s.
  const auto is_stuck = (abs(s) < 0x1p-49) | (abs(r) < 64 * tolerance);
  P size = mul_add(s, series, s);
  if (any(!is_near)) {
    const P curved = max(k0, -0.9) + 0x1p-200;
    const P far = s * (outlined<Log1p>(curved) / curved);
    size = select(is_near, size, unless(is_stuck, far));
  }
  const auto is_done = is_near & (min(abs(s), abs(r)) * next_term < 8 * tolerance);
  return {size, s, is_done | is_stuck};
}

// law.around(x, tolerance) gives the Surroundings.
template <class P, class Law>
EXPSUM_INLINE Unbounded<P> quantile(const Law& law, const Goal<P>& goal, const Start<P>& start,
                                    double tolerance) {
  constexpr int kMostRounds = 40;
  Unbounded<P> x = start.odds;
  P u = x.rough_log();
  P least = start.least;
  P most = start.most;
  auto goes_on = everywhere<P>(true);
  for (int round = 0; round < kMostRounds && any(goes_on); ++round) {
    const auto [size, newtons, is_last] = step_towards(goal, law.around(x, tolerance), tolerance);
    least = select(newtons > 0, u, least);
    most = select(newtons > 0, most, u);
    const auto is_out_of_reach = (abs(u) > kLogOddsReach) & (u * newtons > 0);
    const P next = within(u + size, kLogOddsReach + 10);
    const auto is_small = is_last | (abs(size) < 0x1p-20);
    const auto is_inside = (next > least) & (next < most);
    const P halfway = within((least + most) * 0.5, kLogOddsReach + 10);
    const P step = select(is_small, size, select(is_inside, next, halfway) - u);
    goes_on = goes_on & !is_out_of_reach;
    x = select(goes_on, x.times_exp(step), x);
    u = u + step;
    goes_on = goes_on & !is_last;
  }
  return x;
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
