// dawson(x): the shared value of Dawson's integral, rounded once.

#if defined(EXPSUM_KERNELS_FUNCTIONS_DAWSON_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_DAWSON_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_DAWSON_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_DAWSON_INL_H
#endif

#include "../core/dawson-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Dawson {
  static constexpr Range<T> ordinary() { return {kTiny<T>, kDawsonIsReciprocal<T>}; }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    const auto [high, low] = dawson_integral(magnitude<kInput>(x, kDawsonIsReciprocal<T>));
    if constexpr (kInput == Input::kOrdinary) {
      return with_sign(high + low, x);
    } else {
      const P raised = P(power_of_two<T>(kHeadroom<T> - 1)) / clamp_magnitude(x, 1, kLargest<T>);
      const P far = only_if(is_finite(x), scale_down<kInput>(raised));
      return with_identity_start(
          with_sign(select(is_below(x, kDawsonIsReciprocal<T>), high + low, far), x), x);
    }
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
