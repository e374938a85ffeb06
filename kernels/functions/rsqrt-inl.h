// rsqrt(x) = 1 / √x = y + y r / 2,   r = 1 - x y².
//
// y is an estimate to over half the precision, and r is found without rounding x y. So the last
// rounding is nearly the only error, and the divider is not used.

#if defined(EXPSUM_KERNELS_FUNCTIONS_RSQRT_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_RSQRT_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_RSQRT_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_RSQRT_INL_H
#endif

#include "../core/extended-inl.h"
#include "../core/root_guess-inl.h"
#include "../core/scaling-inl.h"
#include "../tables/rsqrt.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Rsqrt {
  static constexpr bool kIsShort = true;

  static constexpr Range<T> ordinary() { return {kScaledNormal<T>, kLargest<T>, Signs::kPositive}; }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      return of_normal(x);
    } else {
      const auto small = is_below(x, kScaledNormal<T>);  // Its lower digits may be subnormal.
      const P a = select(small, scale_up(only_if(small, abs(x))), x);
      const P y = of_normal(clamp_magnitude(a, kSmallestNormal<T>, kLargest<T>));
      const P finite = select(small, add_exponent(y, kHeadroom<T> / 2), y);
      const auto zero = is_zero(x);
      return with_domain_errors(only_if(is_finite(x), finite), x, zero, with_sign(infinity<P>(), x),
                                is_negative(x) & !zero);
    }
  }

 private:
  template <class P>
  static EXPSUM_INLINE P of_normal(P x) {
    const auto estimate = RootGuess<P>::template of<RsqrtTable<T>>(x);
    const P y = estimate.guess * estimate.factor;
    const auto [root, error] = exact_product(x, y);
    const P r = neg_mul_add(error, y, cancelling_neg_mul_add<true>(root, y, 1));
    return mul_add(y * T{0.5}, r, y);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
