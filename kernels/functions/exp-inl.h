// exp(x): the shared exponential, rounded once.

#if defined(EXPSUM_KERNELS_FUNCTIONS_EXP_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_EXP_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_EXP_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_EXP_INL_H
#endif

#include "../core/exp-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Exp : PowerOfBase<T, Exp<T>> {
  static constexpr T kOrdinary = kExpOrdinary<T>;
  static constexpr T kLimit = kExpLimit<T>;

  template <class P>
  static EXPSUM_INLINE Exponential<P> of(P x) {
    return Exponential<P>::of(x);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
