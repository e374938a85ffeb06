// exp10(x): the shared exponential, with r = x - k log10(2) and a polynomial for 10^r.
//
// The error before the last rounding is under half an ULP, so a power of ten that the format holds
// is exact.

#if defined(EXPSUM_KERNELS_FUNCTIONS_EXP10_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_EXP10_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_EXP10_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_EXP10_INL_H
#endif

#include "../core/exp-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Exp10 : PowerOfBase<T, Exp10<T>> {
  static constexpr T kOrdinary = kIsDouble<T> ? 307.5 : 37.75;
  static constexpr T kLimit = kIsDouble<T> ? 326 : 46;

  template <class P>
  static EXPSUM_INLINE Exponential<P> of(P x) {
    return Exponential<P>::of_base_10(x);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
