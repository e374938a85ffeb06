// The ordinary input of atan2, hypot and logaddexp.

#if defined(EXPSUM_KERNELS_CORE_PLANE_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_PLANE_INL_H
#undef EXPSUM_KERNELS_CORE_PLANE_INL_H
#else
#define EXPSUM_KERNELS_CORE_PLANE_INL_H
#endif

#include "../simd/input-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// Within 2^±kPlaneReach no step of these kernels overflows or underflows.
template <class T>
inline constexpr int kPlaneReach = kIsDouble<T> ? 256 : 32;

template <class P>
EXPSUM_INLINE bool are_moderate(Pair<P> point) {
  using T = Lane<P>;
  constexpr Window<T> kWindow = {power_of_two<T>(kPlaneReach<T>), 2 * kPlaneReach<T>};
  return all_within(point.first, kWindow, point.second);
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
