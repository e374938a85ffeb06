// erfcx(x) = e^(x²) erfc(x).
//
// It is smooth and varies slowly, so from about 0 to kAsymptote it is a table of polynomials: in
// double on a grid of x + 1, in float on 8 geometric intervals. Below that it is
// 2 e^(x²) - erfcx(-x), with both terms unrounded; only packs with such a lane take the
// exponential. From kAsymptote on, erfcx(x) = (1 + y A(y)) / (x √π) with y = 1/x².

#if defined(EXPSUM_KERNELS_FUNCTIONS_ERFCX_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_ERFCX_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_ERFCX_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_ERFCX_INL_H
#endif

#include "../core/exp-inl.h"
#include "../core/smooth-inl.h"
#include "../tables/erfcx.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Erfcx {
  using Table = ErfcxTable<T>;

  static constexpr Window<T> ordinary() { return {Table::kAsymptote}; }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      return near<kInput>(x);
    } else {
      const auto finite = is_finite(x);
      const auto grows = is_negative(x) & finite;
      const P a = magnitude<kInput>(x, Table::kOverflowed);
      const P y = select(grows | is_below(x, Table::kAsymptote), near<kInput>(select(grows, -a, a)),
                         asymptote(x));
      return select(finite, y, only_if(is_negative(x), abs(x)));
    }
  }

 private:
  // For |x| up to kOverflowed.
  template <Input kInput, class P>
  static EXPSUM_INLINE P near(P x) {
    const auto mirrored = x < -Table::kMirror;
    const P z = select(mirrored, -x, x);
    const Extended<P> value = smooth_value<Table, true>(z);
    return with_mirror<kInput>(kIsDouble<T> ? value.high + value.low : value.high, mirrored, z,
                               value);
  }

  // y, but 2 e^(z²) - value where `mirrored` holds. That is formed 2^kMargin too small if it may
  // overflow.
  template <Input kInput, class P, class M>
  static EXPSUM_INLINE P with_mirror(P y, M mirrored, P z, Extended<P> value) {
    if (!any(mirrored)) {
      return y;
    }
    constexpr int kMargin = kInput == Input::kOrdinary ? 0 : 24;
    constexpr T kDown = power_of_two<T>(-kMargin);
    const auto [eighths, excess] = Exponential<P>::of_square(z, 1);
    const P power = eighths.plus(1 - kMargin).power();
    const P high = neg_mul_add(value.high, kDown, power);
    const P low = neg_mul_add(value.low, kDown, neg_mul_add(value.high, kDown, power - high));
    const P small = high + mul_add(power, excess, low);
    return select(mirrored, kMargin == 0 ? small : only_if(mirrored, small) * (1 / kDown), y);
  }

  // Formed 2^kHeadroom too large, since it is subnormal for the largest x.
  template <class P>
  static EXPSUM_INLINE P asymptote(P x) {
    constexpr T kUp = power_of_two<T>(kHeadroom<T>);
    constexpr T kHigh = Constants<T>::kInverseSqrtPiHigh * kUp;
    constexpr T kLow = Constants<T>::kInverseSqrtPiLow * kUp;
    const P a = clamp_magnitude(x, 1, kLargest<T>);
    const P leading = P(kHigh) / a;
    const P rest = cancelling_neg_mul_add<true>(leading, a, kHigh) + kLow;
    const P inverse = max(leading, kTiny<T> * kUp) * (1 / kHigh);
    const P y = inverse * inverse;
    const P excess = mul_add(y, polynomial(y, Table::kRatio), rest * (1 / kHigh));
    return scale_down<Input::kAny>(mul_add(leading, excess, leading));
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
