// Sines and cosines for the terms of a sum, and the equidistant intervals on which they are used.
//
// Terms are written with half angles: 1 - cos 2φ = 2 sin²φ and sin 2φ = 2 sin φ cos φ. Both have
// period π, so reducing φ needs no sign or quadrant, and nothing cancels at small angles.

#if defined(EXPSUM_KERNELS_SUMS_OSCILLATION_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SUMS_OSCILLATION_INL_H
#undef EXPSUM_KERNELS_SUMS_OSCILLATION_INL_H
#else
#define EXPSUM_KERNELS_SUMS_OSCILLATION_INL_H
#endif

#include "../core/extended-inl.h"
#include "../core/half_angle-inl.h"
#include "../tables/sums.h"
#include "plans.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class P>
EXPSUM_INLINE P uniform_index(const UniformGrid& grid, P a) {
  return floor(a * grid.inverse_step);
}

// a less the left edge of interval j.
template <class P>
EXPSUM_INLINE P uniform_offset(const UniformGrid& grid, P a, P j) {
  return mul_add(j, -grid.step.low, mul_add(j, -grid.step.high, a));
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
