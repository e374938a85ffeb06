// Any sum of exponentials, sines and cosines in y = x - origin, plus a polynomial.
//
// A weight's exponent joins that of its exponential, so a term overflows or underflows only where
// its value does. The products with y are not rounded. There is no path for ordinary input.

#if defined(EXPSUM_KERNELS_SUMS_GENERAL_SUM_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SUMS_GENERAL_SUM_INL_H
#undef EXPSUM_KERNELS_SUMS_GENERAL_SUM_INL_H
#else
#define EXPSUM_KERNELS_SUMS_GENERAL_SUM_INL_H
#endif

#include <algorithm>

#include "../core/exp-inl.h"
#include "oscillation-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

struct GeneralSum {
  using Plan = GeneralPlan;

  const Plan& plan;

  template <Input, class P>
  EXPSUM_INLINE P evaluate(P x) const {
    const auto finite = is_finite(x);
    const P y = distance(select(finite, x, plan.origin));
    const P kept = unless(is_below(y, plan.negligible), y);
    const auto [large, small] = sum_of_terms(kept);
    P sum = large * power_of_two<double>(kHeadroom<double>) +
            times_sign(scale_down<Input::kAny>(abs(small)), small);
    if (!plan.polynomial.empty()) {
      P polynomial = plan.polynomial[0];
      for (std::size_t i = 1; i < plan.polynomial.size(); ++i) {
        polynomial = mul_add(polynomial, y, plan.polynomial[i]);
      }
      sum = sum + polynomial;
    }
    return select(finite, sum,
                  select(is_negative(x), P(plan.at_minus_infinity), plan.at_plus_infinity));
  }

 private:
  // The terms above 1, times 2^-kHeadroom, and the others, times 2^kHeadroom. A few at a time are
  // added plainly, and those sums with their rounding errors, which so do not grow with the terms.
  template <class P>
  EXPSUM_INLINE Pair<P> sum_of_terms(P y) const {
    constexpr std::size_t kPlainTerms = 16;
    Extended<P> large = {0, 0};
    Extended<P> small = {0, 0};
    for (std::size_t first = 0; first < plan.terms.size(); first += kPlainTerms) {
      Pair<P> part = {0, 0};
      for (std::size_t k = first; k < std::min(first + kPlainTerms, plan.terms.size()); ++k) {
        add_term(plan.terms[k], y, part.first, part.second);
      }
      large = plus(large, part.first);
      small = plus(small, part.second);
    }
    return {large.high + large.low, small.high + small.low};
  }

  template <class P>
  static EXPSUM_INLINE Extended<P> plus(Extended<P> total, P part) {
    const auto [high, low] = exact_sum(total.high, part);
    return {high, total.low + low};
  }

  // x - origin, or about the largest double where that would overflow.
  template <class P>
  EXPSUM_INLINE P distance(P x) const {
    const double far = kLargest<double> * (1 - 0x1p-52);
    return (plan.origin < 0 ? min(x, far + plan.origin) : max(x, plan.origin - far)) - plan.origin;
  }

  template <class P>
  static EXPSUM_INLINE P within(P y, double reach) {
    return max(min(y, reach), -reach);
  }

  template <class P>
  static EXPSUM_INLINE P nearest_integer(P a) {
    return (a + kRounder<double>)-kRounder<double>;
  }

  template <class P>
  static EXPSUM_INLINE P oscillation(const GeneralTerm& term, P y) {
    const auto [turns, low] =
        extended_product(within(y, term.turns_reach), term.turns.high, term.turns.low);
    const P rough = (turns - nearest_integer(turns)) + low;
    const P r = rough - nearest_integer(rough);
    const HalfAngle<P> angle{r, r * r};
    const P sine = angle.sine();
    return mul_add(sine + sine, mul_sub(angle.cosine(), term.sine, sine * term.cosine),
                   term.cosine);
  }

  template <class P>
  static EXPSUM_INLINE void add_term(const GeneralTerm& term, P y, P& large, P& small) {
    constexpr double kBeyondRange = 1100;
    const auto growth = Exponential<P>::of_product(within(y, term.exponent_reach), term.exponent);
    const P whole = floor(growth.eighths.k);
    const P exponent = within(whole + term.scale, kBeyondRange);
    const auto is_large = exponent > 0;
    const P inwards = select(is_large, P(-kHeadroom<double>), kHeadroom<double>);
    const P factor = term.turns.high == 0 ? term.cosine : oscillation(term, y);
    const P scaled = growth.scaled(exponent - whole + inwards) * factor;
    large = large + only_if(is_large, scaled);
    small = small + unless(is_large, scaled);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
