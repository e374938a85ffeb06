// expm1(x) = (s - 1) + s r + s (δ + t² Q(t)),   t = r + δ,
//
// with the split exponential's s, r and δ. The first two terms are added with their rounding
// errors, so nothing is lost where they cancel, and the last addition makes most of the error.

#if defined(EXPSUM_KERNELS_FUNCTIONS_EXPM1_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_EXPM1_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_EXPM1_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_EXPM1_INL_H
#endif

#include "../core/hyperbolic-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Expm1 : PowerLessOne<T, Expm1<T>> {
  static constexpr T kOrdinary = kHyperbolicOrdinary<T>;
  static constexpr T kLimit = kHyperbolicLimit<T>;
  static constexpr T kSaturation = -40;

  template <class Split, class P>
  static EXPSUM_INLINE Split of(P x) {
    return Split::of(x);
  }

  template <class P>
  static EXPSUM_INLINE P with_start(P y, P x) {
    return with_identity_start(y, x);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
