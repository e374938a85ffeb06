// Student's t. The odds t²/ν are those of a beta variate with the shapes 1/2 and ν/2, whose upper
// tail is the probability of a larger |t|. The odds are kept in two parts: far out, the tail would
// magnify their rounding 700 times.

#if defined(EXPSUM_KERNELS_DISTRIBUTIONS_STUDENT_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_DISTRIBUTIONS_STUDENT_INL_H
#undef EXPSUM_KERNELS_DISTRIBUTIONS_STUDENT_INL_H
#else
#define EXPSUM_KERNELS_DISTRIBUTIONS_STUDENT_INL_H
#endif

#include "beta-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// ν/2. Below the first limit every probability is 1/2, and no quantile but the median is finite.
template <class P>
EXPSUM_INLINE P student_shape(P df) {
  return max(min(df, kLargest<double>), kTiny<double>) * 0.5;
}

struct StudentTails : Request {
  using Shared = StudentTails;
  static constexpr std::size_t kGroups = 3;

  // The fraction takes most steps just beyond the series.
  template <class P>
  static EXPSUM_INLINE Bits<P> group(Pair<P> given) {
    const P df = any_shape(given.first);
    const P t = any_shape(given.second);
    const P square = t * t;
    const auto small_shape =
        (square < df) & (square * (df + 2) < (square + df) * (2 * kSmallShapeReach));
    return select(small_shape, Bits<P>(0), select(square < 8, Bits<P>(1), 2));
  }

  template <Input kInput, class P>
  EXPSUM_INLINE P evaluate(Pair<P> given) const {
    const auto [df, t] = given;
    const auto is_plain = (bits(df) > 0) & !is_nan(df) & is_finite(t);
    P y = 0;
    if (any(is_plain)) {
      y = of_plain(where(is_plain, df, 2), where(is_plain, t, 0));
    }
    if (HWY_LIKELY(!any(!is_plain))) {
      return y;
    }
    return with_limits(y, is_plain, at_an_end<P>(is_negative(t)), bits(df) < 1, df, t);
  }

 private:
  template <class P>
  EXPSUM_INLINE P of_plain(P df, P t) const {
    const P b = student_shape(df);
    const auto top = Unbounded<P>::of(max(abs(t), kTiny<double>));
    const auto bottom = Unbounded<P>::of(b, 1);
    const auto at = Share<P>::of_odds(exact_product(top.fraction, top.fraction), bottom.fraction,
                                      mul_sub(top.exponent, 2, bottom.exponent));
    LawTail<P> tail = beta_tail<P>(0.5, b, at, tolerance);
    tail.factor = tail.factor * 0.5;
    const P half = tail.value();
    const P beyond = select(tail.is_upper, half, P(0.5) - half);
    const P short_of = select(tail.is_upper, P(1) - half, half + 0.5);
    if (!is_log) {
      return select(is_negative(t), beyond, short_of);
    }
    const auto is_direct = is_negative(t) & tail.is_upper;
    const P other = outlined<Log1p>(-unless(is_direct, select(is_negative(t), short_of, beyond)));
    const auto is_normal = is_direct & is_infinite(df) & !is_below(t, 0x1p100);
    const P far = only_if(is_normal, t);  // The largest finite ν would not do for these.
    return select(is_normal, far * -0.5 * far, select(is_direct, tail.log(is_direct), other));
  }
};

struct StudentQuantiles : Request {
  using Shared = StudentQuantiles;
  static constexpr std::size_t kGroups = 4;

  // By the method, and by whether the guess is likely to need a second round.
  template <class P>
  static EXPSUM_INLINE Bits<P> group(Pair<P> given) {
    const P df = any_shape(given.first);
    const P p = clamp_magnitude(given.second, kTiny<double>, 1);
    const auto is_central = min(p, P(1) - p) * df > mul_add(df, 0.042, 0.2);
    return unless(is_central, Bits<P>(1)) | only_if(df < 5, Bits<P>(2));
  }

  template <Input kInput, class P>
  EXPSUM_INLINE P evaluate(Pair<P> given) const {
    const auto [df, p] = given;
    const auto is_median = bits(p).equals(bits_of(0.5));
    const auto is_plain = (bits(df) > 0) & !is_nan(df) & is_proper_fraction(p) & !is_median;
    P y = 0;
    if (any(is_plain)) {
      y = of_plain(where(is_plain, df, 100), where(is_plain, p, 0.4));
    }
    if (HWY_LIKELY(!any(!is_plain))) {
      return y;
    }
    const P limit = unless(is_median, select(is_zero(p), -infinity<P>(), infinity<P>()));
    return with_limits(y, is_plain, limit, (bits(df) < 1) | is_no_probability(p), df, p);
  }

 private:
  // For ν >= 1. (ν - 1/2) log(1 + t²/ν) is nearly the square of a normal variate z (Hill). The
  // correction has the first term of his series, and the right limit for a large z.
  template <class P>
  static EXPSUM_INLINE Start<P> guess_from_normal(P df, P p) {
    const P z = outlined<NormalQuantile>(p);
    const P square = z * z;
    const P less = df - 0.5;
    const P ratio = less * 24 / (square + 3);
    const P log = square / (less + P(1) / sqrt(mul_add(ratio, ratio, 4)));
    return {Unbounded<P>::of(-outlined<Expm1>(-log)).times_exp(log), -kLogOddsReach, kLogOddsReach};
  }

  template <class P>
  EXPSUM_INLINE P of_plain(P df, P p) const {
    const P b = student_shape(min(df, 0x1p100));  // From there on it is the normal distribution.
    const auto goal = Goal<P>::of(min(p, P(1) - p) * 2, everywhere<P>(true));
    Start<P> start = guess_from_normal(max(b * 2, 1), p);
    if (const auto is_heavy = b < 0.5; any(is_heavy)) {
      const auto [odds, least, most] = first_guess<P>(0.5, b, goal);
      start = {select(is_heavy, odds, start.odds), select(is_heavy, least, start.least),
               select(is_heavy, most, start.most)};
    }
    const auto odds = beta_odds<P>(0.5, b, goal, start, tolerance);
    const P half = floor(odds.exponent * 0.5);
    const P root = sqrt(odds.fraction * b * (neg_mul_add(half, 2, odds.exponent) * 2 + 2));
    return with_sign(Unbounded<P>::of(root, half).value(), p - 0.5);
  }
};

template <class T>
using StudentCdf = Asking<StudentTails, Side::kLower, T>;
template <class T>
using StudentLogcdf = Asking<StudentTails, Side::kLower, T, true>;
template <class T>
using StudentQuantile = Asking<StudentQuantiles, Side::kLower, T>;

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
