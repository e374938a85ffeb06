// log1p(x): the shared logarithm of 1 + x, which is handed over with its rounding error.

#if defined(EXPSUM_KERNELS_FUNCTIONS_LOG1P_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_LOG1P_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_LOG1P_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_LOG1P_INL_H
#endif

#include "../core/log-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Log1p {
  template <class P>
  static EXPSUM_INLINE bool is_ordinary(P x) {
    return all_within(x, Range<T>{kTiny<T>, kLarge<T>}) && all_above_minus(x, 1);
  }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      return logarithm_of_sum<kInput>(one_plus(x));
    } else {
      const auto below = is_negative(x) & !is_below(x, 1);
      const auto pole = bits(x).equals(bits_of(T{-1}));
      const auto [a, offset] = Normalized<P>::moderated(magnitude<kInput>(x, kLargest<T>));
      const P y = logarithm_of_sum<kInput>(one_plus(unless(below, with_sign(a, x))), offset);
      return with_domain_errors(select(is_finite(x), with_identity_start(y, x), x), x, pole,
                                -infinity<P>(), below & !pole);
    }
  }

 private:
  // The low part is wrong where 1 is below the last place of x, and then too small to matter.
  template <class P>
  static EXPSUM_INLINE Extended<P> one_plus(P x) {
    const P sum = x + 1;
    return {sum, x - (sum - 1)};
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
