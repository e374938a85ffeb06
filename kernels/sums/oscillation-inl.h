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
#include "../core/polynomial-inl.h"
#include "../tables/sums.h"
#include "plans.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// An angle φ = π r, modulo π.
template <class P>
struct HalfAngle {
  P r;
  P r_squared;

  // φ = π a b
  static EXPSUM_INLINE HalfAngle of_product(P a, Like<P> b) {
    const P r = mul_sub(a, b, mul_add(a, b, kRounder<double>) - kRounder<double>);
    return {r, r * r};
  }

  // Both change their sign with each multiple of π taken out.
  EXPSUM_INLINE P sine() const { return r * polynomial(r_squared, SumTable<double>::kSine); }
  EXPSUM_INLINE P cosine() const {
    return mul_add(r_squared, polynomial(r_squared, SumTable<double>::kCosine), 1);
  }
};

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
