// The recurrence of recurrence-inl.h for any terms that do not grow.
//
// Over a long gap, e^(λ gap) - 1 is nearly -1, and adding it would cancel T's digits. So the decay
// is split into 2^n, by which T is scaled exactly, and a factor between 0.7 and 1.5. Neither the
// gap nor its product with λ is rounded. A term thus keeps its relative accuracy however far it
// decays.

#if defined(EXPSUM_KERNELS_SUMS_CONVOLUTION_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SUMS_CONVOLUTION_INL_H
#undef EXPSUM_KERNELS_SUMS_CONVOLUTION_INL_H
#else
#define EXPSUM_KERNELS_SUMS_CONVOLUTION_INL_H
#endif

#include "../core/hyperbolic-inl.h"
#include "oscillation-inl.h"
#include "recurrence-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// Without kHasLongGaps, n is 0 throughout the stretch.
template <bool kHasCosines, bool kHasLongGaps>
struct GeneralTerms {
  using P = TermPack<kGroupTerms>;
  static constexpr bool kOscillates = kHasCosines;
  static constexpr bool kAdds = true;
  static constexpr double kNegligible = 0x1p-850;

  const Rates& rates;
  const Stretch& stretch;

  EXPSUM_INLINE void step(RunningSum<P>& sum, std::size_t i, std::size_t lane, P weight,
                          Complex<P> c) const {
    auto decay = decay_over(i, lane);
    if constexpr (kHasLongGaps) {
      const P n_coded = (decay.coded - decay.kCoder) + kRounder<double>;
      decay.coded = decay.coded - (n_coded - kRounder<double>);
      const Bits<P> n = shift_left<kFractionBits<double>>(bits(n_coded));
      sum.whole = sum.high = scaled(sum.high, n);
      sum.low = scaled(sum.low, n);
    }
    const auto [high, low] = decay.less_one({decay.power() - 1, 0});
    if constexpr (kOscillates) {
      const P half_gap = min(P(stretch.half_gaps[i]), P::load(&rates.turns_reach[lane]));
      const auto angle = HalfAngle<P>::of_product(half_gap, P::load(&rates.half_turns[lane]));
      const P change = high + low;
      const P sine = angle.sine();
      const P swing = mul_add(change, 2, 2) * sine;
      sum.step({neg_mul_add(swing, sine, change), swing * angle.cosine()}, weight, c);
    } else {
      sum.step(high, low, weight, c.re);
    }
  }

 private:
  // e^(exponent gap), for the gap before point i.
  EXPSUM_INLINE SplitExponential<P, 0> decay_over(std::size_t i, std::size_t lane) const {
    P half_gap = stretch.half_gaps[i];
    const auto noticeable = half_gap > P::load(&rates.negligible[lane]);
    P error = only_if(noticeable, P(stretch.half_gap_errors[i]));
    if constexpr (kHasLongGaps) {
      const P reach = P::load(&rates.exponent_reach[lane]);
      error = unless(half_gap > reach, error);
      half_gap = min(half_gap, reach);
    }
    const P exponent = P::load(&rates.exponent[lane]);
    const auto [high, low] = extended_product(exponent, only_if(noticeable, half_gap), error);
    auto decay = SplitExponential<P, 0>::of(high + high);
    decay.delta = mul_add(low, 2, decay.delta);
    return decay;
  }

  // a 2^n, for an n <= 0 that stands in the exponent's bits; or 0 if that is negligible.
  static EXPSUM_INLINE P scaled(P a, Bits<P> n) {
    return from_bits(only_if(bits(abs(a)) + n > bits_of(kNegligible), bits(a) + n));
  }

  static EXPSUM_INLINE Complex<P> scaled(Complex<P> a, Bits<P> n) {
    return {scaled(a.re, n), kOscillates ? scaled(a.im, n) : a.im};
  }
};

template <bool kHasCosines>
EXPSUM_INLINE void sweep_terms(const Rates& rates, Recurrence& state, Stretch& stretch) {
  using Points = TermPack<kGroupTerms>;
  Points longest = 0;
  for (std::size_t i = 0; i < kStretchPoints; i += Points::kLanes) {
    longest = max(longest, Points::load(&stretch.half_gaps[i]));
  }
  if (any(longest > rates.short_reach)) {
    recur<kGroupTerms, 1>(GeneralTerms<kHasCosines, true>{rates, stretch}, state, stretch);
  } else {
    recur<kGroupTerms, 1>(GeneralTerms<kHasCosines, false>{rates, stretch}, state, stretch);
  }
}

// Adds the terms of one group to those of the stretch.
inline void sweep_group(const Rates* rates, Recurrence* state, Stretch* stretch) {
  if (rates->oscillates) {
    sweep_terms<true>(*rates, *state, *stretch);
  } else {
    sweep_terms<false>(*rates, *state, *stretch);
  }
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
