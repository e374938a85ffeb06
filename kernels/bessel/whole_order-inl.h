// J and Y of a whole order n. With w = √|n² - x²|:
//
//   n > 64, and w large beside n^(2/3)   Debye's expansions: of a wave for x > n, else exponential
//   else                                 the recurrence upwards, from the order 0 or from a wave
//
// The recurrence is stable for Y, and for J up to n = x. Beyond that J follows from Y's Wronskian
// with it, and from the continued fraction of J(n + 1)/J(n). No loop takes over 40 n^(1/3) + 300
// steps.

#if defined(EXPSUM_KERNELS_BESSEL_WHOLE_ORDER_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_BESSEL_WHOLE_ORDER_INL_H
#undef EXPSUM_KERNELS_BESSEL_WHOLE_ORDER_INL_H
#else
#define EXPSUM_KERNELS_BESSEL_WHOLE_ORDER_INL_H
#endif

#include "../core/half_turn-inl.h"
#include "../distributions/fraction-inl.h"
#include "debye-inl.h"
#include "oscillating-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class P>
EXPSUM_INLINE Extended<P> product_of(Extended<P> a, Extended<P> b) {
  const auto [high, low] = extended_product(a.high, b.high, b.low);
  return ordered_sum(high, mul_add(a.low, b.high, low));
}

// The arc tangent of 0 < a < 1, to 90 bits: after three halvings of the angle, by its series.
template <class P>
EXPSUM_INLINE Extended<P> precise_arc_tangent(Extended<P> a) {
#pragma GCC unroll 1
  for (int halving = 0; halving < 3; ++halving) {
    a = quotient_of(a, sum_of<P>({1, 0}, root_of(sum_of<P>({1, 0}, product_of(a, a)))));
  }
  const Extended<P> square = negated(product_of(a, a));
  Extended<P> sum = {0, 0};
#pragma GCC unroll 1
  for (int k = 27; k > 0; k -= 2) {
    sum = sum_of(divided({8, 0}, P(k)), product_of(sum, square));
  }
  return product_of(sum, a);
}

// J and Y for x well beyond n. The phase is x - nπ/2 - π/4 + n (2 atan τ - τ), with τ = n/(x + w).
template <class P>
HWY_NOINLINE Pair<P> debye_wave(const P& n, const P& x) {
  const P kept = min(x, 0x1p200);
  const Extended<P> w = root_of(sum_of(exact_product(kept, kept), exact_product(-n, n)));
  const Extended<P> tau = quotient_of<P>({n, 0}, sum_of<P>(w, {kept, 0}));
  const auto [arc, arc_low] = precise_arc_tangent(tau);
  const auto [lead, lead_low] =
      product_of<P>({n, 0}, sum_of<P>({arc * 2, arc_low * 2}, negated(tau)));
  const Angle<P> first = outlined_angle(x);
  const Angle<P> second = outlined_angle(lead);
  const Angle<P> rest = outlined_angle(first.r.high + second.r.high);
  Angle<P> angle = shifted_angle(rest, (first.r.low + second.r.low) + lead_low);
  angle.steps = angle.steps + first.steps + second.steps - bits(n + kRounder<double>);
  const auto [sine, cosine] = sine_and_cosine(angle);

  const P inverse = P(1) / w.high;
  const P p = n * inverse;
  const auto [even, odd] = debye_sums(-p * p, -inverse * inverse);
  const P amplitude = P(2 * Distributions::kInverseSqrt2Pi) / sqrt(select(x > kept, x, w.high));
  return {mul_add(sine, odd * inverse, cosine * even) * amplitude,
          neg_mul_add(cosine, odd * inverse, sine * even) * amplitude};
}

// The fraction of J(n)/J(n + 1), times s: α = -s², and β = 2 (n + 1 + k) s/x.
template <class P>
struct RatioTerms {
  P alpha;
  P next_order;
  P half_x;  // Over s.

  EXPSUM_INLINE Pair<P> next(double k) const { return {alpha, (next_order + k) / half_x}; }
};

struct WholeOrder {
  using Shared = WholeOrder;
  static constexpr std::size_t kGroups = 1;
  static constexpr double kLargestOrder = 0x1p31;
  static constexpr double kFewSteps = 64;

  bool is_y;

  template <Input kInput, class P>
  EXPSUM_INLINE P evaluate(Pair<P> given) const {
    const auto [order, x] = given;
    const auto is_moderate = bits(abs(order)) < bits_of(kLargestOrder) + 1;
    const P n = only_if(is_moderate, abs(order));
    const auto is_whole = is_moderate & bits(floor(n)).equals(bits(n));
    const P size = is_y ? x : abs(x);
    const auto is_plain = is_whole & is_positive_and_finite(size);
    const P y = any(is_plain) ? of_plain(only_if(is_plain, n), select(is_plain, size, 1)) : 0;
    const P at_zero = is_y ? -infinity<P>() : only_if(is_zero(order), P(1));
    const P result = with_limits(y, is_plain, only_if(is_zero(x), at_zero),
                                 (!is_whole) | is_below_zero(size), order, x);
    const auto is_odd = Nearest<P>::to(n).is_odd();
    return times_sign(result, only_if(is_odd & !is_nan(result), is_y ? order : order ^ x));
  }

 private:
  template <class P>
  EXPSUM_INLINE P of_plain(P n, P x) const {
    const P kept = min(max(x, kTiny<double>), 0x1p100);
    const P square = abs(kept - n) * (kept + n);
    const auto is_direct =
        (n > kFewSteps) & (square * sqrt(square) > mul_add(square, kDebyeFrom, n * n * 120));
    P y = 0;
    if (any(!is_direct)) {
      y = by_recurrence(unless(is_direct, n), where(!is_direct, x, 1));
    }
    if (const auto is_wave = is_direct & (x > n); any(is_wave)) {
      const auto [j, other] = debye_wave(where(is_wave, n, 1), where(is_wave, x, 100));
      y = select(is_wave, is_y ? other : j, y);
    }
    if (const auto is_steep = is_direct & (x < n); any(is_steep)) {
      const auto at = Unbounded<P>::of(where(is_steep, x, 100));
      const auto sides = Triangle<P>::of(where(is_steep, n, 200), at, -1);
      const Extended<P> exponent = debye_exponent(sides, at, false);
      const P size =
          value_of<P>({is_y ? negated(exponent) : exponent,
                       sides.series(is_y ? -1 : 1) * sides.normal_factor() * (is_y ? 2 : 1)});
      y = select(is_steep, is_y ? -size : size, y);
    }
    return y;
  }

  // The orders m and m + 1 of J where `takes_j` holds, and else of Y.
  template <class P, class M>
  static EXPSUM_INLINE Pair<P> start(P m, P x, P normal_x, M takes_j) {
    static constexpr FixedOscillating kKernels[2][2] = {{BesselJ0<double>(), BesselJ1<double>()},
                                                        {BesselY0<double>(), BesselY1<double>()}};
    Pair<P> pair = {0, 0};
    for (int kind = 0; kind < 2; ++kind) {
      if (const auto wanted = takes_j ^ everywhere<P>(kind == 1); any(wanted)) {
        pair = {select(wanted, kKernels[kind][0].of_positive(x), pair.first),
                select(wanted, kKernels[kind][1].of_positive(normal_x), pair.second)};
      }
    }
    if (const auto is_wave = m > 0; any(is_wave)) {
      const Pair<P> lower = debye_wave(max(m, 1), select(is_wave, x, 100));
      const Pair<P> upper = debye_wave(m + 1, select(is_wave, x, 100));
      pair = {select(is_wave, select(takes_j, lower.first, lower.second), pair.first),
              select(is_wave, select(takes_j, upper.first, upper.second), pair.second)};
    }
    return pair;
  }

  // It runs on the function of the order k times s^k, with a power of two s, so nothing overflows.
  template <class P>
  HWY_NOINLINE P by_recurrence(const P& n, const P& x) const {
    const auto [fraction, exponent] = Unbounded<P>::of(x);
    const P log_s = min(exponent - 6, 0);
    const P s = two_to_the(max(log_s, -200));
    const P half_x = fraction * two_to_the(min(exponent - log_s, 200) - 1);
    const P square = only_if(log_s > -70, s * s);
    const auto is_far = (n > kFewSteps) & (x > 200);
    const P far = select(is_far, x, 200);
    const P cube_root = Exponential<P>::of(outlined_log(far).high * (1.0 / 3)).value();
    const P m = only_if(is_far, min(floor(neg_mul_add(cube_root, 14, far)), n));
    const auto takes_j = everywhere<P>(!is_y) & !(n > x);
    Pair<P> h = start(m, x, select(log_s < -200, half_x * (s + s), x), takes_j);
    h.second = h.second * s;
    for (P k = m + 1; any(k < n + 1); k = k + 1) {
      const auto goes_on = k < n + 1;
      const P next = mul_sub(only_if(goes_on, k / half_x), h.second, square * h.first);
      h = {select(goes_on, h.second, h.first), select(goes_on, next, h.second)};
    }
    const auto by_wronskian = everywhere<P>(!is_y) & !takes_j;
    P y = h.first;
    if (any(by_wronskian)) {
      const RatioTerms<P> terms = {-only_if(by_wronskian, square), n + 1,
                                   select(by_wronskian, half_x, 1)};
      const P ratio = continued_fraction<40'000>(terms.next(0).second, terms, 0x1p-62);
      const P wronskian = select(by_wronskian, (square * h.first / ratio - h.second) * half_x, 1);
      y = select(by_wronskian, P(std::numbers::inv_pi) / wronskian, y);
    }
    const P power = select(by_wronskian, n, -n) * log_s;
    return with_sign(Unbounded<P>::of(max(abs(y), 0x1p-1000), power).value(), y);
  }
};

template <bool kIsY>
struct OfWholeOrder : WholeOrder {
  constexpr OfWholeOrder() : WholeOrder{kIsY} {}
};

template <class T>
using BesselJn = OfWholeOrder<false>;
template <class T>
using BesselYn = OfWholeOrder<true>;

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
