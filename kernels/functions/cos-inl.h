// cos(x), from the shared sine and cosine.

#if defined(EXPSUM_KERNELS_FUNCTIONS_COS_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_COS_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_COS_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_COS_INL_H
#endif

#include "../core/sine-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Cos {
  static constexpr bool kGuesses = true;
  static constexpr int kAvx2Registers = kIsDouble<T> ? 4 : 3;

  static constexpr auto ordinary() { return ordinary_angles<T>(); }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    const P y = sine_or_cosine<AngleTable<T>::kCosineRows>(Angle<P>::template of<kInput>(x));
    return with_special_angles<kInput>(y, x, 1);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
