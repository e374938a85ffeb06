// acosh(x) = log(x + s),   s = √(x² - 1).
//
// The error of s is (x² - 1 - s²) / (2s). Near 1 the result is about s, so the reciprocal gets one
// Newton step.

#if defined(EXPSUM_KERNELS_FUNCTIONS_ACOSH_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_ACOSH_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_ACOSH_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_ACOSH_INL_H
#endif

#include "../core/log-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Acosh {
  static constexpr Range<T> ordinary() { return {1, kLarge<T>, Signs::kPositive}; }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      return logarithm_of_sum<kInput>(argument(x));
    } else {
      const auto [a, offset] = Normalized<P>::moderated(clamp_magnitude(x, 1, kLargest<T>));
      const P y = logarithm_of_sum<kInput>(argument(a), offset);
      return with_domain_errors(select(is_finite(x), y, x), x, bits(x) < bits_of(T{1}));
    }
  }

 private:
  template <class P>
  static EXPSUM_INLINE Extended<P> argument(P x) {
    const auto [square, square_error] = exact_product(x, x);
    const P less_one = square - 1;
    const P s = sqrt(less_one + square_error);
    const P rest = cancelling_neg_mul_add(s, s, less_one) + square_error;
    const P rough = rough_reciprocal<-2>(s);
    const auto [high, low] = ordered_sum(x, s);
    return {high, mul_add(rest * rough, neg_mul_add(s * rough, 8, 4), low)};
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
