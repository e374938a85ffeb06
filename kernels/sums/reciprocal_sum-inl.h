// The exponential sum for 1/(a + x). On the interval whose left edge is e, with v = (a + x)/e - 1,
//
//   1/(a + x) ≈ (1/e) Σ W_k exp(-τ_k v).
//
// W and τ are the same for every interval. a + x is not rounded.

#if defined(EXPSUM_KERNELS_SUMS_RECIPROCAL_SUM_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SUMS_RECIPROCAL_SUM_INL_H
#undef EXPSUM_KERNELS_SUMS_RECIPROCAL_SUM_INL_H
#else
#define EXPSUM_KERNELS_SUMS_RECIPROCAL_SUM_INL_H
#endif

#include "geometric-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

struct ReciprocalSum {
  using Plan = ReciprocalPlan;

  const Plan& plan;

  EXPSUM_INLINE Range<double> ordinary() const {
    const bool moderate = kSmall < plan.a && plan.a < kLarge;
    return {std::max(plan.negligible, kSmall), moderate ? kLarge : 0, Signs::kPositive};
  }

  template <Input kInput, class P>
  EXPSUM_INLINE P evaluate(P x) const {
    const Shifted<P> s = denominator<kInput>(x);
    const Position<P> position = locate<kInput>(x, s);
    const P y = position.inverse_edge * sum_terms<false>(plan.terms, position.offset);
    if constexpr (kInput == Input::kOrdinary) {
      return y;
    } else {
      const P small = times_sign(scale_down<kInput>(abs(y)), y);
      const auto inside = is_inside(x);
      const P unshifted = select(s.shift < 0, small, y * select(inside & (s.shift > 0), P(kUp), 1));
      return select(inside, unshifted, unless(is_plus_infinity(x), quiet_nan<P>()));
    }
  }

  template <class P>
  EXPSUM_INLINE P index(P x) const {
    return locate<Input::kAny>(x, denominator<Input::kAny>(x)).index;
  }

 private:
  static constexpr double kLarge = power_of_two<double>(Plan::kExtreme);
  static constexpr double kSmall = 1 / kLarge;
  static constexpr double kUp = power_of_two<double>(kHeadroom<double>);

  template <class P>
  EXPSUM_INLINE auto is_inside(P x) const {
    return is_finite(x) & (is_below(x, plan.a) | !is_negative(x));
  }

  template <Input kInput, class P>
  EXPSUM_INLINE Shifted<P> denominator(P x) const {
    if constexpr (kInput == Input::kOrdinary) {
      return {ordered_sum(max(x, plan.a), min(x, plan.a)), 0};
    } else {
      const P kept = only_if(is_inside(x) & !is_below(x, plan.negligible), x);
      const P size = max(abs(kept), plan.a);
      const auto large = size > kLarge;
      const auto small = size < kSmall;
      const P factor = select(large, P(1 / kUp), select(small, P(kUp), 1));
      const P a = select(large, P(plan.a_scaled_down), select(small, P(plan.a_scaled_up), plan.a));
      constexpr double kShift = kHeadroom<double>;
      return {exact_sum(kept * factor, a), select(large, P(-kShift), only_if(small, P(kShift)))};
    }
  }

  // The edge at x = 0 is exact, however little of x is left in a + x.
  template <Input kInput, class P>
  EXPSUM_INLINE Position<P> locate(P x, const Shifted<P>& s) const {
    const auto near = Position<P>::template near<kInput, true>(plan.grid, s, rough_log2<kInput>(s),
                                                               plan.grid.origin.high);
    const auto first = near.index.equals(0);
    auto too_high = near.is_too_high() & !first;
    if constexpr (kInput == Input::kAny) {
      too_high = too_high | (first & is_negative(x) & (bits(abs(x)) > 0));
    }
    return near.stepped_back(too_high, plan.grid);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
