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

// e^(λ gap), as in DecayLanes. Without kIsLong, n is 0.
template <bool kOscillates, bool kIsLong>
struct Decay {
  using P = TermPack<kGroupTerms>;

  Complex<P> change;
  Bits<P> n;

  // For the terms from `lane` on. `error` is what rounding has left out of half the gap.
  static EXPSUM_INLINE Decay over(P half_gap, P error, const Rates& rates, std::size_t lane) {
    auto decay = of_real_part(half_gap, error, rates, lane);
    Bits<P> n = 0;
    if constexpr (kIsLong) {
      const P n_coded = (decay.coded - decay.kCoder) + kRounder<double>;
      decay.coded = decay.coded - (n_coded - kRounder<double>);
      n = shift_left<kFractionBits<double>>(bits(n_coded));
    }
    const auto [high, low] = decay.less_one({decay.power() - 1, 0});
    if constexpr (kOscillates) {
      const P limited = min(half_gap, P::load(&rates.turns_reach[lane]));
      const auto angle = HalfAngle<P>::of_product(limited, P::load(&rates.half_turns[lane]));
      const P change = high + low;
      const P sine = angle.sine();
      const P swing = mul_add(change, 2, 2) * sine;
      return {{neg_mul_add(swing, sine, change), swing * angle.cosine()}, n};
    } else {
      return {{high, low}, n};
    }
  }

  // Takes the sum over the gap, and adds weight c. What falls below `negligible` becomes 0.
  EXPSUM_INLINE void carry(RunningSum<P>& sum, P weight, Complex<P> c, double negligible) const {
    if constexpr (kIsLong) {
      sum.whole = sum.high = scaled(sum.high, negligible);
      sum.low = scaled(sum.low, negligible);
    }
    if constexpr (kOscillates) {
      sum.step(change, weight, c);
    } else {
      sum.step(change.re, change.im, weight, c.re);
    }
  }

 private:
  static EXPSUM_INLINE SplitExponential<P, 0> of_real_part(P half_gap, P error, const Rates& rates,
                                                           std::size_t lane) {
    const auto noticeable = half_gap > P::load(&rates.negligible[lane]);
    error = only_if(noticeable, error);
    if constexpr (kIsLong) {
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

  EXPSUM_INLINE P scaled(P a, double negligible) const {
    return from_bits(only_if(bits(abs(a)) + n > bits_of(negligible), bits(a) + n));
  }

  EXPSUM_INLINE Complex<P> scaled(Complex<P> a, double negligible) const {
    return {scaled(a.re, negligible), kOscillates ? scaled(a.im, negligible) : a.im};
  }
};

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
    Decay<kOscillates, kHasLongGaps>::over(stretch.half_gaps[i], stretch.half_gap_errors[i], rates,
                                           lane)
        .carry(sum, weight, c, kNegligible);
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
