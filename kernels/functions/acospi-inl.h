// acospi(x) = acos(x) / π, by the cases of acos.

#if defined(EXPSUM_KERNELS_FUNCTIONS_ACOSPI_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_ACOSPI_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_ACOSPI_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_ACOSPI_INL_H
#endif

#include "../core/arc-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Acospi : FromArcSine<T> {
  template <class P>
  static EXPSUM_INLINE P finish(const ArcSine<P>& stage) {
    const P sign = with_sign(P(1), stage.x);
    const P outer = only_if(stage.is_half_acos(), sign);
    const P factor = mul_sub(outer, 3, sign) * Slopes<T>::kInversePi[0];
    const auto [high, low] = in_half_turns(mul_add(outer, -0.5, 0.5), factor, stage.finish());
    return high + low;
  }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      return finish(ArcSine<P>::start(x));
    } else {
      return with_domain_errors(finish(ArcSine<P>::start_anywhere(x)), x, is_beyond_one(x));
    }
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
