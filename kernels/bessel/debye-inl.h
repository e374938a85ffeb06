// Debye's uniform expansion. With w = √(v² + x²), p = v/w and E = w - v log((v + w)/x):
//
//   I = e^E Σ u_k(p)/v^k / √(2πw),   K = e^-E Σ (-1)^k u_k(p)/v^k √(π/2w).
//
// Each term is a polynomial in p² over w^k, so a large w is enough, whatever the order. With -x²
// for x², the same gives J and -πY/2 where x is well below the order. E is formed in two parts.

#if defined(EXPSUM_KERNELS_BESSEL_DEBYE_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_BESSEL_DEBYE_INL_H
#undef EXPSUM_KERNELS_BESSEL_DEBYE_INL_H
#else
#define EXPSUM_KERNELS_BESSEL_DEBYE_INL_H
#endif

#include <numbers>

#include "../distributions/density-inl.h"
#include "../tables/bessel_order.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

using BesselOrders = BesselOrderTable<double>;

// The table's terms are enough from this w on.
inline constexpr double kDebyeFrom = 40;

template <class P>
EXPSUM_INLINE Extended<P> negated(Extended<P> a) {
  return {-a.high, -a.low};
}

template <class P>
EXPSUM_INLINE Extended<P> root_of(Extended<P> a) {
  const P root = sqrt(a.high + a.low);
  const auto [square, square_low] = exact_product(root, root);
  return {root, ((a.high - square) + (a.low - square_low)) / (root + root)};
}

template <class P>
EXPSUM_INLINE Extended<P> quotient_of(Extended<P> a, Extended<P> b) {
  const P high = a.high / b.high;
  return ordered_sum(high, division_rest(a, b, high) / b.high);
}

// Its value, which may overflow or underflow.
template <class P>
HWY_NOINLINE P value_of(const Density<P>& a) {
  const auto [high, low] =
      limited_exponent(exact_sum(a.exponent.high, a.exponent.low), 1500 * kUnit);
  const auto [eighths, excess] = Exponential<P>::of_sum(high * (1 / kUnit), low * (1 / kUnit));
  const P product = a.factor * eighths.fraction_power();
  return Unbounded<P>::of(mul_add(product, excess, product), floor(eighths.k)).value();
}

template <class M, class P>
EXPSUM_INLINE Density<P> select(M mask, Density<P> yes, Density<P> no) {
  return {{select(mask, yes.exponent.high, no.exponent.high),
           select(mask, yes.exponent.low, no.exponent.low)},
          select(mask, yes.factor, no.factor)};
}

// The sums of the even and of the odd terms, the latter over 1/w. `step` is ±1/w².
template <class P>
HWY_NOINLINE Pair<P> debye_sums(const P& p_square, const P& step) {
  P sums[2] = {0, 0};
#pragma GCC unroll 16
  for (std::size_t k = std::size(BesselOrders::kDebye); k > 0; --k) {
    P term = BesselOrders::kDebye[k - 1][k];
#pragma GCC unroll 16
    for (std::size_t i = k; i > 0; --i) {
      term = mul_add(term, p_square, BesselOrders::kDebye[k - 1][i - 1]);
    }
    sums[k % 2] = mul_add(sums[k % 2], step, term);
  }
  return {mul_add(sums[0], step, 1), sums[1]};
}

// v, x and w times a power of two, which brings the larger of the first two to about 2^400.
template <class P>
struct Triangle {
  P v;
  P x;
  P w;
  Extended<P> gap;  // w less the larger. It keeps its digits however small it is.
  P exponent;       // That of the larger.
  P to_units;

  // The sign is that of x². v is 0 or more, and the larger is 1 or more.
  static HWY_NOINLINE Triangle of(const P& order, const Unbounded<P>& at, double sign) {
    const auto [fraction, power] = Unbounded<P>::of(max(order, kTiny<double>));
    const P exponent = max(power, at.exponent);
    const P v = fraction * two_to_the(max(power - exponent + 400, -280));
    const P x = at.fraction * two_to_the(max(at.exponent - exponent + 400, -280));
    const P larger = max(v, x);
    const Extended<P> square = exact_product(min(v, x) * sign, min(v, x));
    const Extended<P> w = root_of(sum_of(exact_product(larger, larger), square));
    return {v,        x,
            w.high,   quotient_of(square, sum_of<P>(w, {larger, 0})),
            exponent, two_to_the(exponent - 400) * kUnit};
  }

  // w + a
  EXPSUM_INLINE Extended<P> plus(P a) const {
    const auto [high, low] = sum_of(exact_sum(max(v, x), a), gap);
    return exact_sum(high, low);
  }

  // w - a, in units.
  EXPSUM_INLINE Extended<P> less(P a) const {
    const auto [high, low] = plus(-a);
    return {high * to_units, low * to_units};
  }

  // The series, whose odd terms have that sign.
  EXPSUM_INLINE P series(double sign) const {
    const P inverse = P(1) / w;
    const P t = max(inverse / to_units, 0x1p-100) * kUnit;
    const auto [even, odd] = debye_sums(floored_square(max(v * inverse, 0x1p-100)), t * t);
    return mul_add(odd, t * sign, even);
  }

  // 1/√(2πw)
  EXPSUM_INLINE P normal_factor() const { return P(kNormalFactor) / sqrt(w * to_units); }
};

// E in units, less x if it is scaled.
template <class P>
HWY_NOINLINE Extended<P> debye_exponent(const Triangle<P>& sides, const Unbounded<P>& x,
                                        bool is_scaled) {
  const Extended<P> top = sides.plus(sides.v);
  const P bottom = x.fraction * 0x1p400;
  const P ratio = top.high / bottom;
  const P error = (cancelling_neg_mul_add<true>(ratio, bottom, top.high) + top.low) / top.high;
  const Extended<P> log = precise_logarithm<Input::kAny>(ratio, sides.exponent - x.exponent);
  const auto [log_high, log_low] = exact_sum(log.high, log.low + error);
  return sum_of(sides.less(is_scaled ? sides.x : 0),
                extended_product(-sides.v * sides.to_units, log_high, log_low));
}

// E passes through 0 at x = 0.66 v. There two parts are too few for a huge order, and Taylor's
// series takes over.
template <class P>
EXPSUM_INLINE Extended<P> with_the_crossing(Extended<P> exponent, const Triangle<P>& sides) {
  constexpr auto kAt = BesselOrders::kCrossing;
  const auto is_near =
      (sides.exponent > 20) & (abs(neg_mul_add(sides.v, kAt[0], sides.x)) < sides.v * 0x1p-12);
  if (HWY_LIKELY(!any(is_near))) {
    return exponent;
  }
  const P v = select(is_near, sides.v, 1);
  const auto [first, first_low] = exact_product(v, kAt[0]);
  const auto [second, second_low] = exact_product(v, kAt[1]);
  const auto [rest, rest_low] = exact_sum(select(is_near, sides.x, kAt[0]) - first, -first_low);
  const P gap = (rest - second) + (rest_low - mul_add(v, kAt[2], second_low));
  const P near = gap * sides.to_units * polynomial(gap / v, BesselOrders::kBesideCrossing);
  return {select(is_near, near, exponent.high), unless(is_near, exponent.low)};
}

// I for the sign 1, and K for -1.
template <class P>
EXPSUM_INLINE Density<P> debye(P v, Unbounded<P> x, double sign, bool is_scaled) {
  const auto sides = Triangle<P>::of(v, x, 1);
  const Extended<P> plain = debye_exponent(sides, x, is_scaled);
  const auto [high, low] = is_scaled ? plain : with_the_crossing(plain, sides);
  return {{high * sign, low * sign},
          sides.series(sign) * sides.normal_factor() * (sign > 0 ? 1 : std::numbers::pi)};
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
