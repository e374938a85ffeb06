// trigamma(x) = ψ'(x). With t = 1/(x + 3):
//
//   x > 0   1/x² + 1/(x + 1)² + 1/(x + 2)² + t + t²/2 + t³ p(t²)
//   x < 0   (π / sin π x)² - ψ'(1 - x)
//
// All terms of the first are positive, and the second loses less than a bit. Floats are computed in
// double.

#if defined(EXPSUM_KERNELS_FUNCTIONS_TRIGAMMA_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_TRIGAMMA_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_TRIGAMMA_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_TRIGAMMA_INL_H
#endif

#include "../core/half_turn-inl.h"
#include "../core/scaling-inl.h"
#include "../tables/distributions.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

struct TrigammaInDouble {
  using Table = DistributionTable<double>;
  static constexpr double kHuge = 0x1p100;  // From here on it is 1/x.

  static constexpr Range<double> ordinary() { return {kTiny<double>, kHuge, Signs::kPositive}; }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      return of_moderate(x);
    } else {
      const P a = magnitude<kInput>(x, kLargest<double>);
      const P r = HalfTurns<P>::template of<kInput>(a).r;
      const auto is_pole = is_zero(x) | (is_negative(x) & is_zero(r));
      P y = of_moderate(min(a, kHuge) + only_if(is_negative(x), P(1)));
      if (any(is_negative(x))) {
        y = select(is_negative(x), inverse_square(sine_over_pi(select(is_zero(r), P(0.5), r))) - y,
                   y);
      }
      const auto tiny = is_below(x, kTiny<double>) & !is_pole;
      const auto huge = !(is_negative(x) | is_below(x, kHuge));
      if (any(tiny | huge)) {
        const P inverse = P(1) / select(tiny, max(only_if(tiny, abs(x)), 0x1p-600), a * 0x1p-200);
        y = select(tiny, only_if(tiny, inverse) * inverse,
                   select(huge, scale_down<kInput>(only_if(huge & is_finite(x), inverse)), y));
      }
      raise_flags(any(is_pole & is_finite(x)), false);
      return select(is_pole, infinity<P>(), y);
    }
  }

 private:
  // With one rounding that counts.
  template <class P>
  static EXPSUM_INLINE P inverse_square(Extended<P> x) {
    const auto [high, low] = ordered_sum(x.high, x.low);
    const P inverse = P(1) / high;
    const P error = neg_mul_add(inverse, low, cancelling_neg_mul_add<true>(inverse, high, 1));
    const auto [square, square_low] = exact_product(inverse, inverse);
    return square + mul_add(square * 2, error, square_low);
  }

  template <class P>
  static EXPSUM_INLINE P of_moderate(P x) {
    static_assert(Table::kShift == 3);
    const auto [c, c_low] = exact_sum(x, 3);
    const P t = P(1) / c;
    const P square = t * t;
    const P series = mul_add(t, polynomial(square, Table::kTrigamma), P(0.5) - c_low);
    const P between = P(1) / mul_add(x, c, 2);  // 1 / ((x + 1)(x + 2))
    const P inverse = P(1) / x;
    return mul_add(inverse, inverse, t + mul_add(square, series, between * (between + 2)));
  }
};

template <class T>
using Trigamma = TrigammaInDouble;

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
