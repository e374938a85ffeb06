// The steps of a Convolver: those of convolution-inl.h, with one gap for many channels.

#if defined(EXPSUM_KERNELS_SUMS_STREAM_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SUMS_STREAM_INL_H
#undef EXPSUM_KERNELS_SUMS_STREAM_INL_H
#else
#define EXPSUM_KERNELS_SUMS_STREAM_INL_H
#endif

#include "convolution-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

using StreamPack = TermPack<kGroupTerms>;

inline void find_decay(const Rates* rates, double half_gap, double error, DecayLanes* found) {
  for (std::size_t lane = 0; lane < kGroupTerms; lane += StreamPack::kLanes) {
    const auto keep = [&](auto decay) EXPSUM_LAMBDA {
      decay.change.re.store(&found->change.real[lane]);
      decay.change.im.store(&found->change.imaginary[lane]);
      decay.n.store(&found->n[lane]);
    };
    if (rates->oscillates) {
      keep(Decay<true, true>::over(half_gap, error, *rates, lane));
    } else {
      keep(Decay<false, true>::over(half_gap, error, *rates, lane));
    }
  }
}

template <bool kOscillates>
EXPSUM_INLINE RunningSum<StreamPack> carried(const StreamStep& step, std::size_t group,
                                             std::size_t lane, const ChannelLanes& from,
                                             double weight) {
  using P = StreamPack;
  const DecayLanes& decay = step.decays[group];
  const Complex<P> high = load_lanes<P>(from.high, lane);
  RunningSum<P> sum = {high, load_lanes<P>(from.low, lane), high};
  Decay<kOscillates, true>{load_lanes<P>(decay.change, lane), Bits<P>::load(&decay.n[lane])}.carry(
      sum, weight, load_lanes<P>(step.at_start[group].amplitude, lane), kSmallestNormal<double>);
  return sum;
}

template <bool kOscillates>
EXPSUM_INLINE void add_to_group(const StreamStep& step, std::size_t group, ChannelLanes& state,
                                double weight) {
  for (std::size_t lane = 0; lane < kGroupTerms; lane += StreamPack::kLanes) {
    auto sum = carried<kOscillates>(step, group, lane, state, weight);
    sum.template fold<kOscillates>();
    sum.high.re.store(&state.high.real[lane]);
    sum.low.re.store(&state.low.real[lane]);
    if constexpr (kOscillates) {
      sum.high.im.store(&state.high.imaginary[lane]);
      sum.low.im.store(&state.low.imaginary[lane]);
    }
  }
}

// `states` has the groups of the first channel, then those of the second, and so on.
inline void add_to_stream(const StreamStep* shared, ChannelLanes* states, const double* weights) {
  const StreamStep step = *shared;
  for (std::size_t channel = 0; channel < step.channels; ++channel) {
    for (std::size_t group = 0; group < step.groups; ++group, ++states) {
      if (step.rates[group].oscillates) {
        add_to_group<true>(step, group, *states, weights[channel]);
      } else {
        add_to_group<false>(step, group, *states, weights[channel]);
      }
    }
  }
}

inline void read_stream(const StreamStep* shared, const ChannelLanes* states, double* sums) {
  using P = StreamPack;
  const StreamStep step = *shared;
  for (std::size_t channel = 0; channel < step.channels; ++channel, states += step.groups) {
    Lanes totals;
    for (std::size_t lane = 0; lane < kGroupTerms; lane += P::kLanes) {
      Extended<P> total = {0, 0};
      for (std::size_t group = 0; group < step.groups; ++group) {
        const P term = step.rates[group].oscillates
                           ? carried<true>(step, group, lane, states[group], 0).whole.re
                           : carried<false>(step, group, lane, states[group], 0).whole.re;
        const auto [high, low] = exact_sum(total.high, term);
        total = {high, total.low + low};
      }
      (total.high + total.low).store(&totals[lane]);
    }
    sums[channel] = sum_of_lanes(totals.data());
  }
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
