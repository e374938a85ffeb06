// normal_logcdf(x) = log Φ(x).
//
// With the tail Q = Φ(-|x|), this is log Q for negative x and log(1 - Q) for positive x. There the
// rounding error c of 1 - Q is added back as c / (1 - Q); once 1 - Q rounds to 1, it is the result.
// Where Q would underflow, log Q = -x²/2 - log(|x| √(2π)) + y B(y) with y = 2/x².

#if defined(EXPSUM_KERNELS_FUNCTIONS_NORMAL_LOGCDF_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_NORMAL_LOGCDF_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_NORMAL_LOGCDF_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_NORMAL_LOGCDF_INL_H
#endif

#include "../core/log-inl.h"
#include "../core/tail-inl.h"
#include "../tables/normal.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct NormalLogcdf {
  static constexpr Window<T> ordinary() { return {kOrdinaryDeviations<T>}; }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    const auto tail = Tail<NormalTable<T>, P>::at(magnitude<kInput>(x, NormalTable<T>::kLimit));
    const P q = scale_down<kInput>(tail.rounded());
    const auto negative = is_negative(x);
    const auto [rest, error] = ordered_sum(P(1), -q);
    const P cdf = select(negative, q, rest);
    const P correction = unless(negative, error);
    if constexpr (kInput == Input::kOrdinary) {
      const auto [high, low] = logarithm<kInput>(cdf);
      return high + (low + correction + second_order(correction, q));
    } else {
      const auto far = negative & is_finite(x) & !is_below(x, kOrdinaryDeviations<T>);
      const P a = select(far, abs(x), kOrdinaryDeviations<T>);
      const P moderate = min(a, 1 / kTiny<T>);  // Beyond that, x²/2 is all that counts.
      const P argument = select(far, moderate * Constants<T>::kSqrt2Pi, cdf);
      const auto [high, low] = logarithm<Input::kOrdinary>(argument);
      const P near = high + (low + correction + second_order(correction, q));
      const P y = P(2) / (moderate * moderate);
      const P rest_of_far = mul_sub(y, polynomial(y, NormalTable<T>::kLogRatio), high + low);
      // The result is negative even where it rounds to 0.
      const P result =
          select(far, mul_add(a * T{-0.5}, a, rest_of_far), near | signed_zero<P>(true));
      return select(negative & !is_finite(x), x, result);
    }
  }

 private:
  // correction / (1 - q) - correction, well enough, and never a subnormal product.
  template <class P>
  static EXPSUM_INLINE P second_order(P correction, P q) {
    const auto negligible = q < kTiny<T>;
    return unless(negligible, correction) * max(q, kTiny<T>);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
