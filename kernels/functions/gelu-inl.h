// gelu(x) = x Φ(x) = max(x, 0) - |x| Φ(-|x|).
//
// The product with |x| is formed before the tail is rounded or scaled down, so it keeps its digits
// where Φ alone would be subnormal.

#if defined(EXPSUM_KERNELS_FUNCTIONS_GELU_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_GELU_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_GELU_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_GELU_INL_H
#endif

#include "../core/tail-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Gelu {
  static constexpr Range<T> ordinary() { return {kTiny<T>, kOrdinaryDeviations<T>}; }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    const P a = magnitude<kInput>(x, kDeviationLimit<T>);
    const auto tail = Tail<P>::at_deviations(a);
    const auto [high, low] = exact_product(a * T{0.5}, tail.value);
    const P deficit = scale_down<kInput>(high + mul_add(high, tail.excess, low));
    const P y = select(is_negative(x), -deficit, x - deficit);
    if constexpr (kInput == Input::kOrdinary) {
      return y;
    } else {
      return with_linear_start(y, x, -0.5);
    }
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
