// expm1(x) = (s - 1) + s r + s (δ + t² Q(t)),   t = r + δ,
//
// with the split exponential's s, r and δ. The first two terms are added with their rounding
// errors, so nothing is lost where they cancel, and the last addition makes most of the error.

#if defined(EXPSUM_KERNELS_FUNCTIONS_EXPM1_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_EXPM1_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_EXPM1_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_EXPM1_INL_H
#endif

#include "../core/hyperbolic-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Expm1 {
  static constexpr Window<T> ordinary() { return {kHyperbolicOrdinary<T>}; }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      return of_finite<kInput>(x);
    } else {
      const P y = of_finite<kInput>(clamp_exponent(x, kHyperbolicLimit<T>));
      return select(is_plus_infinity_or_nan(x), x, with_identity_start(y, x));
    }
  }

 private:
  static constexpr T kSaturation = -40;  // Below, the result is -1.

  template <Input kInput, class P>
  static EXPSUM_INLINE P of_finite(P x) {
    constexpr int kExponent = -kOverflowMargin<kInput>;
    const auto e = SplitExponential<P, kExponent>::of(max(x, kSaturation));
    return without_margin<kInput>(e.less_one());
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
