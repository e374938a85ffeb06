// tan(x): the shared tangent of x = n π/4 + r.

#if defined(EXPSUM_KERNELS_FUNCTIONS_TAN_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_TAN_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_TAN_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_TAN_INL_H
#endif

#include "../core/tangent-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Tan {
  static constexpr bool kGuesses = true;

  static constexpr auto ordinary() { return ordinary_angles<T>(); }

  // Floats are divided too fast for two stages to pay.
  template <class P>
  requires kIsDouble<T>
  static EXPSUM_INLINE Tangent<P> start(P x) {
    return Tangent<P>::start(Angle<P, 1>::template of<Input::kOrdinary>(x));
  }

  template <class P>
  static EXPSUM_INLINE P finish(const Tangent<P>& stage) {
    return stage.finish();
  }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    const P y = Tangent<P>::start(Angle<P, 1>::template of<kInput>(x)).finish();
    return with_special_angles<kInput>(y, x, x);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
