// betaln(a, b) = log |B(a, b)|. For 0 < a <= b, Stirling's formula at c = a + 3, d = b + 3 and
// m = a + b + 3 leaves no large terms that cancel:
//
//   a log(c/m) - (b - 1/2) log(1 + a/d) - log(a w / √c) - 3 + log √(2π) + S(c) + S(d) - S(m),
//
// where w undoes the shifts. For a < 0 the reflection formula leads back to positive arguments, by
// sines of π a, π b and π (a + b).

#if defined(EXPSUM_KERNELS_DISTRIBUTIONS_BETALN_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_DISTRIBUTIONS_BETALN_INL_H
#undef EXPSUM_KERNELS_DISTRIBUTIONS_BETALN_INL_H
#else
#define EXPSUM_KERNELS_DISTRIBUTIONS_BETALN_INL_H
#endif

#include "../core/half_turn-inl.h"
#include "density-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// For finite positive arguments.
template <class P>
HWY_NOINLINE P log_beta(const P& first, const P& second) {
  // Of a tiny argument, only its own logarithm and its ratio to the other count.
  const auto [smaller, offset] = Normalized<P>::magnitude_of(min(first, second));
  const auto tiny = Unbounded<P>::of(smaller, -offset);
  const P a = max(min(first, second), kTiny<double>) * kUnit;
  const P b = max(max(first, second), kTiny<double>) * kUnit;
  const auto c = Stirling<P>::of(a);
  const auto d = Stirling<P>::of(b);
  const auto m = Stirling<P>::of(a + b);
  const auto larger = Unbounded<P>::of(max(first, second));
  const P ratio = tiny.fraction * two_to_the(max(tiny.exponent - larger.exponent, -100));
  const P shifts = c.shift_factor() * d.shift_factor() * larger.fraction * (m.c * d.inverse) /
                   (m.shift_factor() * (larger.fraction + ratio));
  const P own =
      outlined_log(shifts * tiny.fraction * (sqrt(c.inverse) * 0x1p-8), tiny.exponent).high;
  const P small = (c.remainder() + d.remainder() - m.remainder()) +
                  (Distributions::kLogSqrt2Pi - Distributions::kShift);

  const P of_a = a * outlined_log(c.c * 0x1p15 * m.inverse, P(-15)).high;
  const P moderate = min(b, mul_add(min(a, 0x1p908), 0x1p100, 0x1p100));  // Beyond, the term is a.
  const P of_b =
      (moderate - 0.5 * kUnit) * outlined<Log1p>(a / (moderate + Distributions::kShift * kUnit));
  return mul_add(of_a - of_b, 1 / kUnit, small - own);
}

struct LogBeta {
  using Shared = LogBeta;
  static constexpr std::size_t kGroups = 2;

  template <class P>
  static EXPSUM_INLINE Bits<P> group(Pair<P> given) {
    return only_if(is_negative(given.first) | is_negative(given.second), Bits<P>(1));
  }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(Pair<P> given) {
    const auto is_plain =
        is_positive_and_finite(given.first) & is_positive_and_finite(given.second);
    if (HWY_LIKELY(!any(!is_plain))) {
      return log_beta(given.first, given.second);
    }
    return of_any(given.first, given.second);
  }

 private:
  // x less the nearest whole number.
  template <class P>
  static EXPSUM_INLINE P past_whole(P x) {
    return times_sign(HalfTurns<P>::template of<Input::kAny>(abs(x)).r, x);
  }

  // |sin π r| / π, or 1 at 0.
  template <class P>
  static HWY_NOINLINE Unbounded<P> sine(const P& r) {
    const auto [high, low] = sine_over_pi(max(abs(r), kTiny<double>));
    return Unbounded<P>::of(select(is_zero(r), P(1), with_identity_start(high + low, abs(r))));
  }

  template <class P>
  static HWY_NOINLINE P of_any(const P& first, const P& second) {
    const auto are_finite = is_finite(first) & is_finite(second);
    const P x = select(is_finite(first), first, 1);
    const P y = select(is_finite(second), second, 1);
    const P a = min(x, y);
    const P b = max(x, y);
    const P a_past = past_whole(a);
    const P b_past = past_whole(b);
    const auto [past, past_low] = exact_sum(a_past, b_past);
    const P sum_past = past_whole(past) + past_low;
    const auto a_pole = (!(a > 0)) & is_zero(a_past);
    const auto b_pole = (!(b > 0)) & is_zero(b_past);
    const auto both_negative = b < 0;
    const auto sum_is_positive = b > -a;
    const auto sum_pole = (!sum_is_positive) & is_zero(sum_past);
    // A pole of the denominator cancels one of the numerator.
    const auto is_regular = are_finite & !(b_pole | (a_pole ^ sum_pole));
    const auto reflected = is_regular & (a < 0);

    //   a + b > 0    1 / (b sine(a) B(1 - a, a + b))
    //   b > 0        sine(a + b) B(1 - a - b, b) / sine(a)
    //   else         sine(a + b) / ((1 - a - b) sine(a) sine(b) B(1 - a, 1 - b))
    const P low = select(reflected, a, -0.5);
    const P high = select(reflected, b, 1);
    const P sum = low + high;
    const auto is_between = !(sum_is_positive | both_negative);
    const P one = select(is_between, P(1) - sum, P(1) - low);
    const P other = select(is_between, high, select(both_negative, P(1) - high, sum));
    const P log = log_beta(select(reflected, one, select(is_regular, a, 1)),
                           select(reflected, other, select(is_regular, b, 1)));
    const auto top = sine(unless(sum_is_positive, sum_past));
    const auto of_a = sine(a_past);
    const auto of_b = sine(only_if(both_negative, b_past));
    const auto rest =
        Unbounded<P>::of(select(is_between, P(1), select(both_negative, P(1) - sum, high)));
    const P factor = outlined_log(top.fraction / (of_a.fraction * of_b.fraction * rest.fraction),
                                  top.exponent - of_a.exponent - of_b.exponent - rest.exponent)
                         .high;
    const P result = select(reflected, factor + select(is_between, log, -log), log);

    const auto vanishes = select(are_finite, unless(a_pole | b_pole, P(1)),
                                 only_if((bits(first) > 0) & (bits(second) > 0), P(1))) > 0;
    return with_limits(result, is_regular, select(vanishes, -infinity<P>(), infinity<P>()),
                       is_plus_infinity(first) & is_plus_infinity(second), first, second);
  }
};

template <class T>
using Betaln = LogBeta;

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
