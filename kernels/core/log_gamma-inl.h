// log |Γ(x)| in two parts, so precise that tgamma can be its exponential. With a = |x|:
//
//   a < 1         log Γ(1 + a) - log a
//   a <= kReach   (a - 1) (a - 2) times a table
//   beyond        (a - 1/2) (log a - 1) + a constant + Stirling's series
//   x < 0         -log Γ(a) - log(a |sin π a| / π)
//
// The first three are one formula: a weight times the precise logarithm, plus a rest.

#if defined(EXPSUM_KERNELS_CORE_LOG_GAMMA_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_LOG_GAMMA_INL_H
#undef EXPSUM_KERNELS_CORE_LOG_GAMMA_INL_H
#else
#define EXPSUM_KERNELS_CORE_LOG_GAMMA_INL_H
#endif

#include "gamma_table-inl.h"
#include "half_turn-inl.h"
#include "log-inl.h"
#include "precise_log-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// For kTiny <= a < 2 kLarge, and below kAllWhole if ordinary. The high part is the rounded value.
template <Input kInput, class P>
EXPSUM_INLINE Extended<P> log_gamma(P a, Extended<P> log) {
  using T = Lane<P>;
  using Table = LgammaTable<T>;
  const auto at = GammaPlace<Table, P>::of(a);
  const auto [less_one, less_one_low] = ordered_sum(P(-1), at.u);
  const Extended<P> near = at.times(extended_product(at.u, less_one, less_one_low));

  const P t = P(1) / max(a, Table::kReach);
  const P series = mul_add(t, polynomial(t * t, Table::kSeries), Table::kStirlingLow);

  const P weight = select(at.is_large, a - T{0.5}, only_if(at.is_small, P(-1)));
  const P factor = minus_if(at.is_large, log.high, P(1));
  auto [product, error] = extended_product(weight, factor, log.low);
  if constexpr (kInput == Input::kAny) {  // A huge a has lost its 1/2.
    error = mul_add(only_if(at.is_large, (a - weight) - T{0.5}), factor, error);
  }
  const auto [high, low] =
      ordered_sum(product, select(at.is_large, P(Table::kStirlingHigh), near.high));
  return ordered_sum(high, (low + error) + select(at.is_large, series, near.low));
}

template <class P>
EXPSUM_INLINE Extended<P> ordinary_log_gamma(P x) {
  return log_gamma<Input::kOrdinary>(x, precise_logarithm<Input::kOrdinary>(x));
}

// At a pole, an infinity or a NaN, the value is some small number.
template <class P>
struct AnyLogGamma {
  using T = Lane<P>;

  Extended<P> value;  // To be multiplied by `scale`, a power of two that is 1 unless x is huge.
  P scale;
  P sign;                     // A number with the sign of Γ(x).
  typename P::Truth is_pole;  // -inf and the NaNs of its sign count too.

  static EXPSUM_INLINE AnyLogGamma of(P x) {
    const P size = magnitude<Input::kAny>(x, kLargest<T>);
    const auto turns = HalfTurns<P>::template of<Input::kAny>(size);
    const auto is_pole = is_zero(x) | (is_negative(x) & is_zero(turns.r));
    const auto regular = is_finite(x) & !is_pole;
    const P whole = select(regular, size, 1);
    const P a = Normalized<P>::moderated(whole).normal;
    Extended<P> value = log_gamma<Input::kAny>(a, precise_logarithm_of_any(abs(x)));

    const auto reflected = is_negative(x) & regular & !is_below(x, kSymmetric);
    if (any(reflected)) {
      const auto other = mirrored(value, select(reflected, a, 1), select(reflected, turns.r, 0.5));
      value = {select(reflected, other.high, value.high), select(reflected, other.low, value.low)};
    }
    return {value, from_bits(bits(whole) - bits(a) + bits_of(T{1})),
            only_if(is_negative(x), -turns.sine_sign()), is_pole};
  }

 private:
  // Below this, |Γ(-a)| is Γ(a) to well within the last bit.
  static constexpr T kSymmetric = power_of_two<T>(kIsDouble<T> ? -100 : -28);

  static EXPSUM_INLINE Extended<P> mirrored(Extended<P> value, P a, P r) {
    const Extended<P> sine = sine_over_pi(r);
    const Extended<P> parts = extended_product(a, sine.high, sine.low);
    const auto [product, error] = ordered_sum(parts.high, parts.low);
    const Extended<P> log = precise_logarithm<Input::kOrdinary>(product);
    const auto [high, low] = exact_sum(value.high, log.high);
    return ordered_sum(
        -high, neg_mul_add(error, rough_reciprocal<0>(product), -(low + (value.low + log.low))));
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
