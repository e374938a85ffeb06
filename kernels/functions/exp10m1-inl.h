// exp10m1(x) = 10^x - 1, as expm1 with r = (x - k log10 2) ln 10. The rounding error of r goes
// into δ.

#if defined(EXPSUM_KERNELS_FUNCTIONS_EXP10M1_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_EXP10M1_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_EXP10M1_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_EXP10M1_INL_H
#endif

#include "../core/hyperbolic-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Exp10m1 : PowerLessOne<T, Exp10m1<T>> {
  static constexpr int kAvx2Registers = kIsDouble<T> ? 3 : 2;
  static constexpr T kOrdinary = kIsDouble<T> ? 304 : 34;
  static constexpr T kLimit = kIsDouble<T> ? 309 : 39;
  static constexpr T kSaturation = -18;

  template <class Split, class P>
  static EXPSUM_INLINE Split of(P x) {
    return Split::of_base_10(x);
  }

  template <class P>
  static EXPSUM_INLINE P with_start(P y, P x) {
    return with_linear_start(y, x, Slopes<T>::kLn10);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
