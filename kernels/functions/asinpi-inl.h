// asinpi(x) = asin(x) / π: the shared arc sine up to 1/2, and 1/2 - 2 asin √((1 - |x|) / 2) / π
// above. There the sum starts from 1, which it stays near enough to for its error to be found.

#if defined(EXPSUM_KERNELS_FUNCTIONS_ASINPI_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_ASINPI_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_ASINPI_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_ASINPI_INL_H
#endif

#include "../core/arc-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Asinpi : FromArcSine<T> {
  template <class P>
  static EXPSUM_INLINE P finish(const ArcSine<P>& stage) {
    constexpr T kSlope = Slopes<T>::kInversePi[0];
    const P outer = only_if(stage.is_half_acos(), P(1));
    const P factor = mul_add(outer, -3, 1) * kSlope;
    const auto [high, low] = in_half_turns(outer, factor, stage.finish());
    return with_sign(mul_add(outer, -0.5, high) + low, stage.x);
  }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      return finish(ArcSine<P>::start(x));
    } else {
      const P y = finish(ArcSine<P>::start_anywhere(x));
      return with_domain_errors(with_linear_start(y, x, Slopes<T>::kInversePi, kTiny<T> / 4), x,
                                is_beyond_one(x));
    }
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
