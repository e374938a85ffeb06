// exp(x): the shared exponential, rounded once.
//
// Near overflow and underflow the result is formed 2^kHeadroom nearer to 1 and then moved out. A
// subnormal result is thus rounded twice, which adds at most half of the first error to half an
// ULP.

#if defined(EXPSUM_KERNELS_FUNCTIONS_EXP_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_EXP_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_EXP_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_EXP_INL_H
#endif

#include "../core/exp-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Exp {
  static constexpr Range<T> ordinary() { return {kTiny<T>, kExpOrdinary<T>}; }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      return Exponential<P>::of(x).value();
    } else {
      // +inf and NaN go the way of -inf, where nothing overflows.
      const auto large = is_finite(x) & !is_negative(x);
      const P flip = unless(large, signed_zero<P>(true));
      const P z = magnitude<kInput>(x, kExpLimit<T>) ^ flip;
      const P inwards = Exponential<P>::of(z).scaled(P(-kHeadroom<T>) ^ flip);
      const P up = only_if(large, inwards) * power_of_two<T>(kHeadroom<T>);
      const P y = select(large, up, scale_down<kInput>(inwards));
      return select(is_plus_infinity(x), x, y);
    }
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
