// The nearest whole number to a, and what is left of a.

#if defined(EXPSUM_KERNELS_CORE_NEAREST_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_NEAREST_INL_H
#undef EXPSUM_KERNELS_CORE_NEAREST_INL_H
#else
#define EXPSUM_KERNELS_CORE_NEAREST_INL_H
#endif

#include "../simd/pack-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class P>
struct Nearest {
  P coded;  // The whole number, in the last bits.
  P rest;

  // The last place of a + rounder is the unit, mostly 1. The default is for a moderate a of either
  // sign.
  static EXPSUM_INLINE Nearest to(P a, Like<P> rounder = kRounder<Lane<P>>) {
    const P coded = a + rounder;
    return {coded, a - (coded - rounder)};
  }

  EXPSUM_INLINE auto is_odd() const { return (bits(coded) & 1).equals(1); }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
