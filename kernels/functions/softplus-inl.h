// softplus(x) = log(1 + e^x) = max(x, 0) + log(1 + e^-|x|).

#if defined(EXPSUM_KERNELS_FUNCTIONS_SOFTPLUS_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_SOFTPLUS_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_SOFTPLUS_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_SOFTPLUS_INL_H
#endif

#include "../core/softplus-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Softplus {
  static constexpr Window<T> ordinary() { return {kLogisticReach<T>}; }

  template <class P>
  static EXPSUM_INLINE SoftMaximum<P> start(P x) {
    return SoftMaximum<P>::start(max(x, 0), Exponential<P>::of(abs(x)));
  }

  template <class P>
  static EXPSUM_INLINE P finish(const SoftMaximum<P>& stage) {
    return stage.finish();
  }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      return finish(start(x));
    } else {
      const P m = unless(is_negative(x) | !is_finite(x), x);
      const P y = SoftMaximum<P>::of_any(m, magnitude<kInput>(x, kExpLimit<T>));
      return select(is_plus_infinity(x), x, y);
    }
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
