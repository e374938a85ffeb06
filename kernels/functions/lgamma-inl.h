// lgamma(x) = log |Γ(x)|: the shared value, rounded once.

#if defined(EXPSUM_KERNELS_FUNCTIONS_LGAMMA_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_LGAMMA_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_LGAMMA_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_LGAMMA_INL_H
#endif

#include "../core/log_gamma-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Lgamma {
  static constexpr Range<T> ordinary() { return {kTiny<T>, kAllWhole<T>, Signs::kPositive}; }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      return ordinary_log_gamma(x).high;
    } else {
      const auto log = AnyLogGamma<P>::of(x);
      raise_flags(any(log.is_pole & is_finite(x)), false);
      return select(is_finite(x) & !log.is_pole, log.value.high * log.scale, infinity<P>());
    }
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
