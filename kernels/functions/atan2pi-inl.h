// atan2pi(y, x) = atan2(y, x) / π, by the cases of atan2. Multiples of 1/4 are exact.

#if defined(EXPSUM_KERNELS_FUNCTIONS_ATAN2PI_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_ATAN2PI_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_ATAN2PI_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_ATAN2PI_INL_H
#endif

#include "atan2-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

struct Atan2HalfTurns {
  template <class P>
  static EXPSUM_INLINE P angle(P count, P direction, Extended<P> arc) {
    const auto [high, low] =
        in_half_turns(count * 0.25, direction * Slopes<Lane<P>>::kInversePi[0], arc);
    return high + low;
  }

  // For an a from 1 to 2.
  template <class P>
  static EXPSUM_INLINE P sliver(P b, P a) {
    const P t = b / a;
    const P rest = cancelling_neg_mul_add(t, a, b) * rough_reciprocal<0>(a);
    return angle(P(0), P(1), Extended<P>{t, rest});
  }
};

template <class T>
struct Atan2pi : Atan2In<T, Atan2HalfTurns> {};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
