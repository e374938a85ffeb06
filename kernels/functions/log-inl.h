// log(x): the shared logarithm, rounded once.

#if defined(EXPSUM_KERNELS_FUNCTIONS_LOG_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_LOG_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_LOG_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_LOG_INL_H
#endif

#include "../core/log-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Log : LogarithmToBase<T, Log<T>> {
  template <Input kInput, class P>
  static EXPSUM_INLINE Extended<P> of(P x, P offset) {
    return logarithm<kInput>(x, offset);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
