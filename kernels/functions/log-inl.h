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
struct Log {
  static constexpr Range<T> ordinary() {
    return {kSmallestNormal<T>, kLargest<T>, Signs::kPositive};
  }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      const auto [high, low] = logarithm<kInput>(x);
      return high + low;
    } else {
      const auto [high, low] = logarithm_of_any(x);
      const auto zero = bits(abs(x)).equals(0);
      const P y = select(is_finite(x), high + low, x);
      return with_domain_errors(y, x, zero, -infinity<P>(), is_negative(x) & !zero);
    }
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
