// exp2m1(x) = 2^x - 1, as expm1 with r = (x - k) ln 2. The rounding error of r goes into δ.
//
// At an integer r and δ are 0, so the result is s - 1, rounded.

#if defined(EXPSUM_KERNELS_FUNCTIONS_EXP2M1_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_EXP2M1_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_EXP2M1_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_EXP2M1_INL_H
#endif

#include "../core/hyperbolic-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Exp2m1 : PowerLessOne<T, Exp2m1<T>> {
  static constexpr int kAvx2Registers = kIsDouble<T> ? 3 : 2;
  static constexpr T kOrdinary = kIsDouble<T> ? 1010 : 115;
  static constexpr T kLimit = kIsDouble<T> ? 1026 : 130;
  static constexpr T kSaturation = -58;

  template <class Split, class P>
  static EXPSUM_INLINE Split of(P x) {
    return Split::of_base_2(x);
  }

  template <class P>
  static EXPSUM_INLINE P with_start(P y, P x) {
    return with_linear_start(y, x, Slopes<T>::kLn2);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
