// The Gaussians of all sources at one target, term by term, in any number of dimensions.
//
// Source i goes to partial sum i mod kDirectLanes, so every target makes the same additions.

#if defined(EXPSUM_KERNELS_SUMS_DIRECT_SUM_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SUMS_DIRECT_SUM_INL_H
#undef EXPSUM_KERNELS_SUMS_DIRECT_SUM_INL_H
#else
#define EXPSUM_KERNELS_SUMS_DIRECT_SUM_INL_H
#endif

#include "../core/exp-inl.h"
#include "plane_plans.h"
#include "recurrence-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

inline DirectSum sum_directly(const DirectSources* shared, const double* target, double shift) {
  using P = DoublePack<std::min(kDirectLanes, 4 * DoublePack<kGroupTerms>::kRegisterLanes)>;
  static constexpr double kPlaces[kDirectLanes] = {0, 1, 2,  3,  4,  5,  6,  7,
                                                   8, 9, 10, 11, 12, 13, 14, 15};
  const DirectSources sources = *shared;
  double totals[kDirectLanes] = {};
  P least = kFarthest;
#pragma GCC unroll 1
  for (std::size_t lane = 0; lane < kDirectLanes; lane += P::kLanes) {
    Extended<P> total = {0, 0};
    for (std::size_t i = lane; i < sources.count; i += kDirectLanes) {
      P r = sources.starts != nullptr ? P::load(sources.starts + i) : P(0);
      for (std::size_t axis = 0; axis < sources.dimensions; ++axis) {
        const P gap = P::load(sources.coordinates + axis * sources.stride + i) - target[axis];
        r = mul_add(gap, gap, r);
      }
      P weight = sources.weights != nullptr ? P::load(sources.weights + i) : P(1);
      if (i + P::kLanes > sources.count) {
        const auto is_there = P::load(kPlaces) < static_cast<double>(sources.count - i);
        weight = only_if(is_there, weight);
        r = select(is_there, r, kFarthest);
      }
      least = min(least, r);
      const P exponent = min(max(mul_add(r, -0.5, shift / 2), kLeastExponent), kMostExponent);
      const auto [high, low] =
          ordered_sum(total.high, mul_add(weight, Exponential<P>::of(exponent).value(), total.low));
      total = {high, low};
    }
    total.high.store(totals + lane);
  }
  double leasts[P::kLanes];
  least.store(leasts);
  double nearest = leasts[0];
  for (const double each : leasts) {
    nearest = each < nearest ? each : nearest;
  }
  return {sum_of_lanes(totals) + sum_of_lanes(totals + kGroupTerms), nearest};
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
