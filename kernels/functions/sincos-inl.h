// sincos(x): the bits of sin and cos, for little more than the time of one.

#if defined(EXPSUM_KERNELS_FUNCTIONS_SINCOS_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_SINCOS_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_SINCOS_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_SINCOS_INL_H
#endif

#include "../core/sine-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Sincos {
  static constexpr auto ordinary() { return ordinary_angles<T>(); }

  template <Input kInput, class P>
  static EXPSUM_INLINE Pair<P> evaluate(P x) {
    const auto both = sine_and_cosine(Angle<P>::template of<kInput>(x));
    return {with_special_angles<kInput>(both.first, x, x),
            with_special_angles<kInput>(both.second, x, 1)};
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
