// I and K of any real order, their scaled forms and their logarithms. With w = √(v² + x²):
//
//   w >= 40    Debye's expansion (debye-inl.h)
//   else       series, or trapezoids and a recurrence (small_order-inl.h)
//   v < 0      K is even in v, and I(-v) = I(v) + (2/π) sin(πv) K(v)
//
// Each gives a factor and an exponent, so nothing overflows before the result does.

#if defined(EXPSUM_KERNELS_BESSEL_ANY_ORDER_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_BESSEL_ANY_ORDER_INL_H
#undef EXPSUM_KERNELS_BESSEL_ANY_ORDER_INL_H
#else
#define EXPSUM_KERNELS_BESSEL_ANY_ORDER_INL_H
#endif

#include "../core/half_turn-inl.h"
#include "small_order-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class P>
EXPSUM_INLINE auto is_for_debye(P v, P x) {
  const P order = any_shape(v);
  const P at = any_shape(x);
  return mul_add(order, order, at * at) > kDebyeFrom * kDebyeFrom;
}

// I for the sign 1, and K for -1. For finite v >= 0 and x > 0.
template <class P>
HWY_NOINLINE Density<P> modified_bessel(const P& v, const P& x, double sign, bool is_scaled,
                                        double tolerance) {
  const auto is_large = is_for_debye(v, x);
  Density<P> result = {{0, 0}, 1};
  if (any(!is_large)) {
    const P order = where(!is_large, v, 0);
    const Offset<P> at = with_offset(where(!is_large, x, 2));
    result = sign > 0 ? small_order_i(order, at, is_scaled, tolerance)
                      : small_order_k(order, at, is_scaled);
  }
  if (any(is_large)) {
    result =
        select(is_large,
               debye(v, Unbounded<P>::of(where(is_large, x, kDebyeFrom)), sign, is_scaled), result);
  }
  return result;
}

// a + b weight, for a weight that is 0 or at least kTiny in size. The factor may be 0 or negative.
template <class P>
HWY_NOINLINE Density<P> weighted_sum(const Density<P>& a, const Density<P>& b, const P& weight) {
  const auto [high, low] = sum_of(b.exponent, negated(a.exponent));
  const auto top = Unbounded<P>::of(b.factor * max(abs(weight), kTiny<double>));
  const P rough = mul_add(top.exponent - exponent_of(a.factor), Constants<double>::kLn2High * kUnit,
                          high + low);
  const auto b_leads = (rough > 0) & !is_zero(weight);
  const P first = select(b_leads, a.factor, 1);
  const P second = select(b_leads, P(1), b.factor);
  const P sign = select(b_leads, P(-1), 1);
  const P size = max(abs(weight), kTiny<double>);
  // The smaller over the larger.
  const P ratio =
      value_of<P>({{unless(is_zero(weight), high * sign), unless(is_zero(weight), low * sign)},
                   select(b_leads, first / (b.factor * size), second * size / a.factor)});
  const P share = unless(is_zero(weight), with_sign(ratio, weight)) + 1;
  return select(b_leads, Density<P>{b.exponent, b.factor * weight * share},
                Density<P>{a.exponent, a.factor * share});
}

enum class Scaling { kNone, kScaled, kLog };

struct AnyOrder {
  using Shared = AnyOrder;
  static constexpr std::size_t kGroups = 4;

  double sign;  // 1 for I, and -1 for K.
  Scaling scaling;
  double tolerance;

  // I's series takes more terms as x grows.
  template <class P>
  EXPSUM_INLINE Bits<P> group(Pair<P> given) const {
    const auto [v, x] = given;
    const Bits<P> by_x = only_if(is_below(x, sign > 0 ? 10 : kTrapezoidFrom), Bits<P>(1));
    const auto is_reflected = is_negative(v) & everywhere<P>(sign > 0);
    return select(is_for_debye(v, x), Bits<P>(2), select(is_reflected, Bits<P>(3), by_x));
  }

  template <Input kInput, class P>
  EXPSUM_INLINE P evaluate(Pair<P> given) const {
    const auto [v, x] = given;
    const auto is_usual =
        is_finite(v) & is_positive_and_finite(x) & !(is_negative(v) & everywhere<P>(sign > 0));
    if (HWY_LIKELY(!any(!is_usual))) {
      return result_of(at(abs(v), x, sign), is_usual);
    }
    return sign > 0 ? any_i(v, x) : any_k(v, x);
  }

 private:
  template <class P>
  EXPSUM_INLINE Density<P> at(P v, P x, double which) const {
    return modified_bessel(v, x, which, scaling == Scaling::kScaled && which == sign, tolerance);
  }

  // Lanes that are not wanted raise no flag.
  template <class P, class M>
  HWY_NOINLINE P result_of(const Density<P>& a, const M& wanted) const {
    const Extended<P> exponent = {only_if(wanted, a.exponent.high),
                                  only_if(wanted, a.exponent.low)};
    if (scaling != Scaling::kLog) {
      return value_of<P>({exponent, a.factor});
    }
    const auto [high, low] = outlined_log(a.factor);
    return mul_add(exponent.high, 1 / kUnit, high) + mul_add(exponent.low, 1 / kUnit, low);
  }

  // A limit of 0, 1 or infinity, or its logarithm.
  template <class P, class M>
  EXPSUM_INLINE P limit(M is_one, M is_infinite) const {
    const P rest =
        scaling == Scaling::kLog ? unless(is_one, -infinity<P>()) : only_if(is_one, P(1));
    return select(is_infinite, infinity<P>(), rest);
  }

  template <class P>
  HWY_NOINLINE P any_k(const P& v, const P& x) const {
    const auto is_plain = is_finite(v) & is_positive_and_finite(x);
    const P y =
        any(is_plain)
            ? result_of(at(select(is_plain, abs(v), 0), select(is_plain, x, 2), sign), is_plain)
            : 0;
    return with_limits(y, is_plain, limit<P>(everywhere<P>(false), is_finite(x)),
                       is_below_zero(x) | (is_infinite(v) & is_infinite(x)), v, x);
  }

  template <class P>
  HWY_NOINLINE P any_i(const P& v, const P& x) const {
    const P order = select(is_finite(v), abs(v), 0);
    const auto turns = HalfTurns<P>::template of<Input::kAny>(max(order, kTiny<double>));
    const auto is_whole = is_zero(turns.r) | is_zero(order);
    const auto is_reflected = is_negative(v) & !is_whole;
    const auto outside = (is_below_zero(x) & !is_whole) | (is_infinite(v) & is_infinite(x));
    const auto is_plain = is_finite(v) & is_positive_and_finite(abs(x)) & !outside;
    const P size = select(is_plain, abs(x), 2);
    Density<P> sum = at(order, size, 1);
    if (any(is_reflected & is_plain)) {
      Density<P> k = at(order, size, -1);
      k.exponent = sum_of<P>(k.exponent, {size * (scaling == Scaling::kScaled ? -kUnit : 0), 0});
      const auto [high, low] = sine_over_pi(max(abs(turns.r), kTiny<double>));
      sum = weighted_sum(
          sum, k, only_if(is_reflected & is_plain, with_sign((high + low) * 2, turns.sine_sign())));
    }
    const P by_x = only_if(is_negative(x) & is_whole, turns.cosine_sign());
    const auto is_pole = is_zero(x) & is_reflected;
    const P signs = select(is_pole, turns.sine_sign(), sum.factor ^ by_x);
    const auto has_no_log =
        is_negative(signs) & everywhere<P>(scaling == Scaling::kLog) & ((!is_zero(x)) | is_pole);
    sum.factor = max(abs(sum.factor), 0x1p-1000);
    const P y = with_limits(
        result_of(sum, is_plain & !has_no_log), is_plain,
        limit<P>(is_zero(x) & is_zero(v),
                 is_pole | (is_infinite(x) & everywhere<P>(scaling != Scaling::kScaled))),
        outside | has_no_log, v, x);
    return scaling == Scaling::kLog ? y : times_sign(y, unless(is_nan(y), signs));
  }
};

template <int kSign, Scaling kScaling, class T>
struct OfAnyOrder : AnyOrder {
  constexpr OfAnyOrder() : AnyOrder{kSign, kScaling, kTolerance<T>} {}
};

template <class T>
using BesselI = OfAnyOrder<1, Scaling::kNone, T>;
template <class T>
using BesselIe = OfAnyOrder<1, Scaling::kScaled, T>;
template <class T>
using LogBesselI = OfAnyOrder<1, Scaling::kLog, T>;
template <class T>
using BesselK = OfAnyOrder<-1, Scaling::kNone, T>;
template <class T>
using BesselKe = OfAnyOrder<-1, Scaling::kScaled, T>;
template <class T>
using LogBesselK = OfAnyOrder<-1, Scaling::kLog, T>;

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
