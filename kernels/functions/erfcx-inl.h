// erfcx(x) = e^(x²) erfc(x).
//
// Both factors come unrounded from the shared cores, and the headroom of the tail cancels in the
// exponent of the other. From kAsymptote on, erfcx(x) = (1 + y A(y)) / (x √π) with y = 1/x².

#if defined(EXPSUM_KERNELS_FUNCTIONS_ERFCX_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_ERFCX_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_ERFCX_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_ERFCX_INL_H
#endif

#include "../core/exp-inl.h"
#include "../core/tail-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Erfcx {
  using Table = ErfcTable<T>;

  static constexpr Range<T> ordinary() { return {kTiny<T>, Table::kAsymptote}; }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      return product(abs(x), x, -kHeadroom<T>);
    } else {
      // Lanes that must not overflow are kept positive. The others are formed 2^kMargin too small.
      const auto finite = is_finite(x);
      const auto grows = is_negative(x) & finite;
      const P a = magnitude<kInput>(x, kOverflowed);
      const P near =
          product(a, only_if(grows, x), -kHeadroom<T> - kMargin) * power_of_two<T>(kMargin);
      const P y = select(grows | is_below(x, Table::kAsymptote), near, asymptote(x));
      return select(finite, y, only_if(is_negative(x), abs(x)));
    }
  }

 private:
  static constexpr T kOverflowed = kIsDouble<T> ? 26.75 : 9.5;
  static constexpr int kMargin = 24;
  static constexpr T kTwo = 2 * power_of_two<T>(kHeadroom<T>);

  // e^(a²) erfc(±a) 2^(kHeadroom + exponent), with the sign of `sign`.
  template <class P>
  static EXPSUM_INLINE P product(P a, P sign, int exponent) {
    const auto [tail, tail_low] = Tail<P>::at(a).extended();
    const auto [erfc, rest] =
        ordered_sum(only_if(is_negative(sign), P(kTwo)), with_sign(tail, sign));
    const auto growth = Exponential<P>::of_product(a, a);
    const P power = growth.eighths.plus(static_cast<T>(exponent)).power();
    const auto [high, low] = extended_product(power, erfc, rest + times_sign(tail_low, sign));
    return high + mul_add(high, growth.excess, low);
  }

  // Formed 2^kHeadroom too large, since it is subnormal for the largest x.
  template <class P>
  static EXPSUM_INLINE P asymptote(P x) {
    constexpr T kUp = power_of_two<T>(kHeadroom<T>);
    constexpr T kHigh = Constants<T>::kInverseSqrtPiHigh;
    constexpr T kRelativeLow = Constants<T>::kInverseSqrtPiLow / kHigh;
    const P leading = P(kHigh * kUp) / clamp_magnitude(x, 1, kLargest<T>);
    const P inverse = max(leading, kTiny<T> * kUp) * (1 / (kHigh * kUp));
    const P y = inverse * inverse;
    const P excess = mul_add(y, polynomial(y, Table::kRatio), kRelativeLow);
    return scale_down<Input::kAny>(mul_add(leading, excess, leading));
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
