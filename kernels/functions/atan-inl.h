// atan(x), with a = |x|: the shared arc tangent of a up to 1/2, π/4 plus that of (a - 1) / (a + 1)
// up to 2, and π/2 plus that of -1 / a beyond. The numerator is exact.

#if defined(EXPSUM_KERNELS_FUNCTIONS_ATAN_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_ATAN_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_ATAN_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_ATAN_INL_H
#endif

#include "../core/arc-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Atan {
  // From here on the result is π/2.
  static constexpr T kSaturation = power_of_two<T>(kIsDouble<T> ? 64 : 32);

  template <class P>
  struct Stage {
    P x;
    P count;  // Of π/4.
    ArcTangent<P> arc;
  };

  static constexpr Window<T> ordinary() { return {kSaturation, kIsDouble<T> ? 128 : 64}; }

  template <class P>
  static EXPSUM_INLINE Stage<P> start(P x) {
    const P a = abs(x);
    const P steep = only_if(a > T{0.5}, P(1));
    const P flat = only_if(a < 2, P(1));
    const P below = mul_add(steep, a, flat);
    return {
        x, (steep - flat) + 1,
        ArcTangent<P>::start(mul_sub(flat, a, steep), {below, mul_add(steep, a, flat - below)})};
  }

  template <class P>
  static EXPSUM_INLINE P finish(const Stage<P>& stage) {
    const P t = stage.arc.t;
    const P high = mul_add(stage.count, ArcTable<T>::kEighthTurnHigh, t);
    const P low =
        stage.arc.finish(mul_sub(stage.count, ArcTable<T>::kEighthTurnHigh, high) + t).low;
    return with_sign(high + mul_add(stage.count, ArcTable<T>::kEighthTurnLow, low), stage.x);
  }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      return finish(start(x));
    } else {
      const P y = finish(start(with_sign(clamp_magnitude(x, 1 / kSaturation, kSaturation), x)));
      return with_identity_start(y, x, 1 / kSaturation);
    }
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
