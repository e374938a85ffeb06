// asin(x): the shared arc sine up to 1/2, and π/2 - 2 asin √((1 - |x|) / 2) above.

#if defined(EXPSUM_KERNELS_FUNCTIONS_ASIN_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_ASIN_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_ASIN_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_ASIN_INL_H
#endif

#include "../core/arc-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Asin : FromArcSine<T> {
  template <class P>
  static EXPSUM_INLINE P finish(const ArcSine<P>& stage) {
    const auto [s, low] = stage.finish(-ArcTable<T>::kEighthTurnLow);
    const P factor = select(stage.is_half_acos(), P(-2), 1);
    const P right_angle = only_if(stage.is_half_acos(), P(2 * ArcTable<T>::kEighthTurnHigh));
    const P high = mul_add(factor, s, right_angle);
    return with_sign(high + mul_add(factor, low, mul_add(factor, s, right_angle - high)), stage.x);
  }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      return finish(ArcSine<P>::start(x));
    } else {
      const P y = with_identity_start(finish(ArcSine<P>::start_anywhere(x)), x);
      return with_domain_errors(y, x, is_beyond_one(x));
    }
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
