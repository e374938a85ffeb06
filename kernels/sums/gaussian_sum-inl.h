// The cosine sum for the Gaussian. With ξ = |x| / √(2 variance) and d = ξ - b on the interval from
// b,
//
//   e^(-ξ²) ≈ e^(d² - ξ²) Σ ω_k cos(2 t_k d) = e^(d² - ξ²) (1 - Σ 2 ω_k sin²(t_k d)).
//
// ξ² is not rounded, so the relative error is the same on every interval, as in exact arithmetic.

#if defined(EXPSUM_KERNELS_SUMS_GAUSSIAN_SUM_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SUMS_GAUSSIAN_SUM_INL_H
#undef EXPSUM_KERNELS_SUMS_GAUSSIAN_SUM_INL_H
#else
#define EXPSUM_KERNELS_SUMS_GAUSSIAN_SUM_INL_H
#endif

#include "../core/exp-inl.h"
#include "oscillation-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

struct GaussianSum {
  using Plan = GaussianPlan;

  const Plan& plan;

  EXPSUM_INLINE Range<double> ordinary() const { return {plan.tiny, plan.ordinary}; }

  template <Input kInput, class P>
  EXPSUM_INLINE P evaluate(P x) const {
    const auto [xi, xi_low] = extended_product(size<kInput>(x), plan.scale.high, plan.scale.low);
    const P d = uniform_offset(plan.grid, xi, uniform_index(plan.grid, xi)) + xi_low;
    const P rest = mul_add(d, d, xi * xi_low * -2);
    const auto decay = Exponential<P>::of_product_plus(-xi, xi, rest, neg_mul_add(xi, xi, rest));
    const P factor = kInput == Input::kOrdinary ? decay.value() : decay.scaled(kHeadroom<double>);

    P deficit = 0;
    for (const CosineTerm& term : plan.terms) {
      const P sine = HalfAngle<P>::of_product(d, term.half_turns).sine();
      deficit = mul_add(sine * term.weight, sine, deficit);
    }
    const P y = factor * (P(1) - deficit);
    if constexpr (kInput == Input::kOrdinary) {
      return y;
    } else {  // A short sum can be negative; adding 0 keeps that sign out of a result of 0.
      return times_sign(scale_down<kInput>(abs(y)), y) + 0;
    }
  }

  template <class P>
  EXPSUM_INLINE P index(P x) const {
    return uniform_index(plan.grid, size<Input::kAny>(x) * plan.scale.high);
  }

 private:
  template <Input kInput, class P>
  EXPSUM_INLINE P size(P x) const {
    return kInput == Input::kOrdinary ? abs(x) : clamp_magnitude(x, plan.tiny, plan.limit);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
