// lgamma(x) = log |Γ(x)|: the shared value, rounded once. Beside the roots below 0 its terms
// cancel, and a float is computed in double.

#if defined(EXPSUM_KERNELS_FUNCTIONS_LGAMMA_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_LGAMMA_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_LGAMMA_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_LGAMMA_INL_H
#endif

#include "../core/in_double-inl.h"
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
      const P y = select(is_finite(x) & !log.is_pole, log.value.high * log.scale, infinity<P>());
      if constexpr (kIsDouble<T>) {
        return y;
      } else {
        return redone_in_double<Lgamma<double>>(y, x, is_negative(x) & is_below(y, 0.125));
      }
    }
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
