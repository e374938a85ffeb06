// erfi(x) = -i erf(ix) = 2/√π e^(x²) dawson(x), with neither x² nor the factors rounded.

#if defined(EXPSUM_KERNELS_FUNCTIONS_ERFI_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_ERFI_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_ERFI_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_ERFI_INL_H
#endif

#include "../core/dawson-inl.h"
#include "../core/exp-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Erfi {
  static constexpr Range<T> ordinary() { return {kTiny<T>, kIsDouble<T> ? 26 : 9}; }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    constexpr T kHigh = 2 * Constants<T>::kInverseSqrtPiHigh;
    constexpr T kLow = 2 * Constants<T>::kInverseSqrtPiLow;
    constexpr T kOverflowed = kIsDouble<T> ? 26.75 : 9.625;
    constexpr int kMargin = 24;  // The exponential overflows before the result does.
    const P size = magnitude<kInput>(x, kOverflowed);
    const P a = kInput == Input::kOrdinary ? size : select(is_finite(x), size, 1);
    const Extended<P> d = dawson_integral(a);
    const auto [eighths, excess] = Exponential<P>::of_square(a, 1);
    const P power = eighths.plus(-kMargin).power();
    const auto [high, low] = extended_product(d.high, kHigh, kLow);
    const P rest = mul_add(d.low, kHigh, low);
    const P small = dominant_mul_add(power, high, power * mul_add(high + rest, excess, rest));
    const P y = with_sign(small * power_of_two<T>(kMargin), x);
    if constexpr (kInput == Input::kOrdinary) {
      return y;
    } else {
      return select(is_finite(x), with_linear_start(y, x, (kHigh - 1) + kLow), x);
    }
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
