// A float function that starts as a line and levels off, as a ramp plus a polynomial.
//
// The ramp, min(a, kRampEnd), is exact and is added last, so that addition makes most of the
// rounding error.

#if defined(EXPSUM_KERNELS_CORE_RAMP_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_RAMP_INL_H
#undef EXPSUM_KERNELS_CORE_RAMP_INL_H
#else
#define EXPSUM_KERNELS_CORE_RAMP_INL_H
#endif

#include "centred-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// For 0 <= a <= Table::kSaturation.
template <class Table, class P>
EXPSUM_INLINE P ramp_and_polynomial(P a) {
  return min(a, Table::kRampEnd) + geometric_row<Table, Loads::kShared>(a).rounded(a);
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
