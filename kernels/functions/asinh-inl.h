// asinh(x) = log(|x| + s),   s = √(x² + 1).
//
// The error of s is (x² + 1 - s²) / (2s). It counts most for small x, and there the rough
// reciprocal of s is nearly exact.

#if defined(EXPSUM_KERNELS_FUNCTIONS_ASINH_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_ASINH_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_ASINH_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_ASINH_INL_H
#endif

#include "../core/log-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Asinh {
  static constexpr Range<T> ordinary() { return {kNearlyLinear<T>, kLarge<T>}; }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      return with_sign(logarithm_of_sum<kInput>(argument(abs(x))), x);
    } else {
      const auto [a, offset] = Normalized<P>::moderated(magnitude<kInput>(x, kLargest<T>));
      const P y = with_sign(logarithm_of_sum<kInput>(argument(a), offset), x);
      return select(is_finite(x), with_identity_start(y, x, kNearlyLinear<T>), x);
    }
  }

 private:
  template <class P>
  static EXPSUM_INLINE Extended<P> argument(P a) {
    const P s = sqrt(mul_add(a, a, 1));
    const P rest = cancelling_mul_add(a, a, cancelling_neg_mul_add(s, s, 1));
    const auto [high, low] = ordered_sum(s, a);
    return {high, mul_add(rest, rough_reciprocal<-1, true>(s), low)};
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
