// The incomplete beta functions, their logarithms and their inverses: limits, and groups.

#if defined(EXPSUM_KERNELS_DISTRIBUTIONS_BETA_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_DISTRIBUTIONS_BETA_INL_H
#undef EXPSUM_KERNELS_DISTRIBUTIONS_BETA_INL_H
#else
#define EXPSUM_KERNELS_DISTRIBUTIONS_BETA_INL_H
#endif

#include "beta_tail-inl.h"
#include "quantile-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// y, but for the uniform distribution x itself, or 1 - x. That is its tail and its quantile.
template <class P>
EXPSUM_INLINE P with_uniform_law(P y, Tuple<P, 3> given, bool is_upper) {
  const auto is_uniform =
      is_one(given.of[0]) & is_one(given.of[1]) & is_proper_fraction(given.of[2]);
  return select(is_uniform, is_upper ? P(1) - only_if(is_uniform, given.of[2]) : given.of[2], y);
}

struct BetaTails : Request {
  using Shared = BetaTails;
  static constexpr std::size_t kGroups = 4;

  // The fraction takes more steps near the mean.
  template <class P>
  static EXPSUM_INLINE Bits<P> group(Tuple<P, 3> given) {
    const P first = any_shape(given.of[0]);
    const P second = any_shape(given.of[1]);
    const P at = clamp_magnitude(given.of[2], kTiny<double>, 1);
    const P a = select(at > 0.5, second, first);
    const P b = select(at > 0.5, first, second);
    const P x = min(at, P(1) - at);
    const P h = a * b / (a + b);
    const P lambda = neg_mul_add(a + b, x, a);
    const auto [uniform, small_shape] = BetaMethods<P>::at(a, b, x, h, lambda);
    const Bits<P> by_steps = only_if(lambda * lambda < h * 6, Bits<P>(3));
    return select(uniform, Bits<P>(1), select(small_shape, Bits<P>(2), by_steps));
  }

  template <Input kInput, class P>
  EXPSUM_INLINE P evaluate(Tuple<P, 3> given) const {
    const auto [a, b, x] = given.of;
    const auto is_plain =
        is_positive_and_finite(a) & is_positive_and_finite(b) & is_proper_fraction(x);
    P y = 0;
    if (any(is_plain)) {
      y = result_from(beta_tail(where(is_plain, a, 1), where(is_plain, b, 1),
                                Share<P>::of(where(is_plain, x, 0.5)), tolerance));
      y = is_log ? y : with_uniform_law(y, given, is_upper);
    }
    if (HWY_LIKELY(!any(!is_plain))) {
      return y;
    }
    const auto outside = is_below_zero(a) | is_below_zero(b) | is_no_probability(x) |
                         (is_zero(a) & is_zero(b)) | (is_infinite(a) & is_infinite(b));
    const auto is_none = is_zero(x) | ((is_zero(b) | is_infinite(a)) & !is_one(x));
    return with_limits(y, is_plain, at_an_end<P>(is_none), outside, a, b, x);
  }
};

template <class P>
struct BetaLaw {
  P a;
  P b;

  EXPSUM_INLINE Surroundings<P> around(Unbounded<P> odds, double tolerance) const {
    const auto at = Share<P>::of_odds({odds.fraction, 0}, 1, odds.exponent);
    const P near = at.distance.x.high;
    const P sum = mul_add(a, kUnit, b * kUnit);
    P sum_near = sum * near;
    if (HWY_UNLIKELY(any(at.distance.offset < 0))) {
      const auto product = Unbounded<P>::of(max(sum_near, 0x1p-600), at.distance.offset);
      sum_near = select(at.distance.offset < 0, product.with_offset().x.high, sum_near);
    }
    const P sign = select(at.is_from_one, P(-1), 1);
    return {beta_tail(a, b, at, tolerance),
            mul_sub(select(at.is_from_one, b, a), kUnit, sum_near) * sign,
            neg_mul_add(sum_near, near, sum_near), neg_mul_add(near, 2, 1) * sign};
  }
};

template <class P>
HWY_NOINLINE Unbounded<P> beta_odds(const P& a, const P& b, const Goal<P>& goal,
                                    const Start<P>& start, double tolerance) {
  return quantile(BetaLaw<P>{a, b}, goal, start, tolerance);
}

struct BetaQuantiles : Request {
  using Shared = BetaQuantiles;
  static constexpr std::size_t kGroups = 3;

  // A small shape takes more rounds, and may need its own method.
  template <class P>
  static EXPSUM_INLINE Bits<P> group(Tuple<P, 3> given) {
    const P a = any_shape(given.of[0]);
    const P b = any_shape(given.of[1]);
    return only_if(a * b > (a + b) * kUniformFrom, Bits<P>(1)) | only_if(min(a, b) < 2, Bits<P>(2));
  }

  template <Input kInput, class P>
  EXPSUM_INLINE P evaluate(Tuple<P, 3> given) const {
    const auto [a, b, p] = given.of;
    const auto is_plain =
        is_positive_and_finite(a) & is_positive_and_finite(b) & is_proper_fraction(p);
    P y = 0;
    if (any(is_plain)) {
      y = of_plain(where(is_plain, a, 2), where(is_plain, b, 2), where(is_plain, p, 0.5));
      y = with_uniform_law(y, given, is_upper);
    }
    if (HWY_LIKELY(!any(!is_plain))) {
      return y;
    }
    const auto outside =
        (bits(a) < 1) | (bits(b) < 1) | is_no_probability(p) | (is_proper_fraction(p) & !is_plain);
    const P limit = only_if(is_one(p) ^ everywhere<P>(is_upper), P(1));
    return with_limits(y, is_plain, limit, outside, a, b, p);
  }

 private:
  template <class P>
  EXPSUM_INLINE P of_plain(P a, P b, P p) const {
    const auto goal = Goal<P>::of(p, everywhere<P>(is_upper));
    const auto [fraction, exponent] = beta_odds(a, b, goal, first_guess(a, b, goal), tolerance);
    const auto [distance, is_from_one] = Share<P>::of_odds({fraction, 0}, 1, exponent);
    return select(is_from_one, P(1) - distance.x.high, decayed(distance.x.high, distance.offset));
  }
};

template <class T>
using Betainc = Asking<BetaTails, Side::kLower, T>;
template <class T>
using Betaincc = Asking<BetaTails, Side::kUpper, T>;
template <class T>
using LogBetainc = Asking<BetaTails, Side::kLower, T, true>;
template <class T>
using LogBetaincc = Asking<BetaTails, Side::kUpper, T, true>;
template <class T>
using Betaincinv = Asking<BetaQuantiles, Side::kLower, T>;
template <class T>
using Betainccinv = Asking<BetaQuantiles, Side::kUpper, T>;

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
