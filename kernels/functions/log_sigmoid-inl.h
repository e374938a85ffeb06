// log_sigmoid(x) = -softplus(-x).

#if defined(EXPSUM_KERNELS_FUNCTIONS_LOG_SIGMOID_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_LOG_SIGMOID_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_LOG_SIGMOID_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_LOG_SIGMOID_INL_H
#endif

#include "softplus-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct LogSigmoid {
  static constexpr Window<T> ordinary() { return Softplus<T>::ordinary(); }

  template <class P>
  static EXPSUM_INLINE SoftMaximum<P> start(P x) {
    return Softplus<T>::start(-x);
  }

  template <class P>
  static EXPSUM_INLINE P finish(const SoftMaximum<P>& stage) {
    return -stage.finish();
  }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    return -Softplus<T>::template evaluate<kInput>(-x);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
