// log1p(x): the shared logarithm of 1 + x, which is handed over with its rounding error.

#if defined(EXPSUM_KERNELS_FUNCTIONS_LOG1P_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_LOG1P_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_LOG1P_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_LOG1P_INL_H
#endif

#include "../core/log-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Log1p : LogarithmOfOnePlus<T, Log1p<T>> {
  // The low part is wrong where 1 is below the last place of x, and then too small to matter.
  template <Input kInput, class P>
  static EXPSUM_INLINE P of(P x, P offset) {
    const P sum = x + 1;
    return logarithm_of_sum<kInput>(Extended<P>{sum, x - (sum - 1)}, offset);
  }

  template <class P>
  static EXPSUM_INLINE P with_start(P y, P x) {
    return with_identity_start(y, x);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
