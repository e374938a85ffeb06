// The exponential sum for log x: the integral of the sum for 1/x. On interval j, with v as there,
//
//   log x ≈ j C - Σ W_k (exp(-τ_k v) - 1),
//
// where C is the last sum over one whole interval. The reduced form first takes out a power e^k.

#if defined(EXPSUM_KERNELS_SUMS_LOG_SUM_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SUMS_LOG_SUM_INL_H
#undef EXPSUM_KERNELS_SUMS_LOG_SUM_INL_H
#else
#define EXPSUM_KERNELS_SUMS_LOG_SUM_INL_H
#endif

#include "geometric-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

struct LogSum {
  using Plan = LogPlan;

  const Plan& plan;

  static constexpr Range<double> ordinary() { return {1 / kLarge, kLarge, Signs::kPositive}; }

  template <Input kInput, class P>
  EXPSUM_INLINE P evaluate(P x) const {
    const auto [power, position] = locate<kInput>(x);
    const P j = position.index;
    const P part =
        mul_sub(j, plan.interval_integral.low, sum_terms<true>(plan.terms, position.offset));
    // At 1 the sum is exactly 0, which the rounding of its terms would hide.
    const P y =
        unless(bits(x).equals(bits_of(1.0)), power + mul_add(j, plan.interval_integral.high, part));
    if constexpr (kInput == Input::kOrdinary) {
      return y;
    } else {
      return select(is_inside(x), y, select(is_plus_infinity(x), x, quiet_nan<P>()));
    }
  }

  template <class P>
  EXPSUM_INLINE P index(P x) const {
    const auto [power, position] = locate<Input::kAny>(x);
    return mul_add(power, plan.intervals_per_power, position.index);
  }

 private:
  static constexpr double kLarge = 0x1p800;

  template <class P>
  struct Place {
    P power;
    Position<P> position;
  };

  template <class P>
  static EXPSUM_INLINE auto is_inside(P x) {
    return (bits(x) > 0) & is_finite(x);
  }

  template <Input kInput, class P>
  static EXPSUM_INLINE Shifted<P> moderate(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      return {{x, 0}, 0};
    } else {
      constexpr double kShift = kHeadroom<double>;
      const P kept = select(is_inside(x), x, 1);
      const auto small = is_below(kept, 1 / kLarge);
      const auto large = !is_below(kept, kLarge);
      const P lowered = select(large, scale_down<Input::kOrdinary>(kept), kept);
      return {{select(small, scale_up(only_if(small, kept)), lowered), 0},
              select(large, P(-kShift), only_if(small, P(kShift)))};
    }
  }

  template <Input kInput, class P>
  EXPSUM_INLINE Place<P> locate(P x) const {
    const Shifted<P> s = moderate<kInput>(x);
    P log2 = rough_log2<kInput>(s);
    P power = 0;
    if (plan.reduced) {
      const auto near = Position<P>::template near<kInput, false>(plan.powers_of_e, s, log2, 0);
      power = near.index - only_if(near.is_too_high(), P(1));
      log2 = mul_add(power, -Constants<double>::kLog2E, log2);
    }
    const auto near = Position<P>::template near<kInput, false>(plan.grid, s, log2, power);
    return {power, near.stepped_back(near.is_too_high(), plan.grid)};
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
