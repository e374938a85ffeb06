// acos(x) = π/2 - asin x up to |x| = 1/2. Above, with h = asin √((1 - |x|) / 2), it is 2h for
// positive x and π - 2h for negative x.

#if defined(EXPSUM_KERNELS_FUNCTIONS_ACOS_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_ACOS_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_ACOS_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_ACOS_INL_H
#endif

#include "../core/arc-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Acos : FromArcSine<T> {
  template <class P>
  static EXPSUM_INLINE P finish(const ArcSine<P>& stage) {
    const P sign = with_sign(P(1), stage.x);
    const P outer = only_if(stage.is_half_acos(), sign);
    return turned<2>(P(1) - outer, mul_sub(outer, 3, sign), stage.finish());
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
