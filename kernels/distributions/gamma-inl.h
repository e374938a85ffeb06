// The incomplete gamma functions, their logarithms and their inverses: limits, and groups.

#if defined(EXPSUM_KERNELS_DISTRIBUTIONS_GAMMA_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_DISTRIBUTIONS_GAMMA_INL_H
#undef EXPSUM_KERNELS_DISTRIBUTIONS_GAMMA_INL_H
#else
#define EXPSUM_KERNELS_DISTRIBUTIONS_GAMMA_INL_H
#endif

#include "gamma_tail-inl.h"
#include "quantile-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

struct GammaTails : Request {
  using Shared = GammaTails;
  static constexpr std::size_t kGroups = 4;

  template <class P>
  static EXPSUM_INLINE Bits<P> group(Pair<P> given) {
    const auto [uniform, small_shape, series] =
        GammaMethods<P>::at(any_shape(given.first), any_shape(given.second));
    return only_if(uniform, Bits<P>(1)) | only_if(small_shape, Bits<P>(2)) |
           only_if(series, Bits<P>(3));
  }

  template <Input kInput, class P>
  EXPSUM_INLINE P evaluate(Pair<P> given) const {
    const auto [a, x] = given;
    const auto is_plain = is_positive_and_finite(a) & is_positive_and_finite(x);
    P y = 0;
    if (any(is_plain)) {
      y = result_from(
          gamma_tail(where(is_plain, a, 1), with_offset(where(is_plain, x, 2)), tolerance));
    }
    if (HWY_LIKELY(!any(!is_plain))) {
      return y;
    }
    const auto outside = is_below_zero(a) | is_below_zero(x) | (is_zero(a) & is_zero(x)) |
                         (is_infinite(a) & is_infinite(x));
    return with_limits(y, is_plain, at_an_end<P>(is_zero(x) | is_infinite(a)), outside, a, x);
  }
};

template <class P>
struct GammaLaw {
  P a;

  // No quantile overflows, but a step may.
  static EXPSUM_INLINE Unbounded<P> finite(Unbounded<P> x) {
    return select(x.exponent > 1023, Unbounded<P>{2 - 0x1p-52, 1023}, x);
  }

  EXPSUM_INLINE Surroundings<P> around(Unbounded<P> x, double tolerance) const {
    const Offset<P> at = finite(x).with_offset();
    return {gamma_tail(a, at, tolerance), (a - at.x.high) * kUnit, at.x.high * kUnit, 1};
  }
};

struct GammaQuantiles : Request {
  using Shared = GammaQuantiles;
  static constexpr std::size_t kGroups = 4;

  // As for the tails, at a guess of the probability up to a + 1.
  template <class P>
  EXPSUM_INLINE Bits<P> group(Pair<P> given) const {
    const P a = any_shape(given.first);
    const P p = clamp_magnitude(given.second, kTiny<double>, 1);
    const P beyond = is_upper ? P(0.45) - p : p - 0.55;
    const Bits<P> by_side = only_if(beyond * abs(beyond) * a < 0.1, Bits<P>(3));
    return select(a > kUniformFrom, Bits<P>(1), select(a < 1.5, Bits<P>(2), by_side));
  }

  template <Input kInput, class P>
  EXPSUM_INLINE P evaluate(Pair<P> given) const {
    const auto [a, p] = given;
    const auto is_plain = is_positive_and_finite(a) & is_proper_fraction(p);
    P y = 0;
    if (any(is_plain)) {
      y = of_plain(where(is_plain, a, 100), where(is_plain, p, 0.5));
    }
    if (HWY_LIKELY(!any(!is_plain))) {
      return y;
    }
    const auto outside =
        is_below_zero(a) | is_no_probability(p) | (is_proper_fraction(p) & !is_plain);
    const P limit = only_if(is_one(p) ^ everywhere<P>(is_upper), infinity<P>());
    return with_limits(y, is_plain, limit, outside, a, p);
  }

 private:
  // The guess is that for a beta variate with a huge b, times b.
  template <class P>
  EXPSUM_INLINE P of_plain(P a, P p) const {
    constexpr int kExponent = 200;
    constexpr double kLog = kExponent * Constants<double>::kLn2High;
    const auto goal = Goal<P>::of(p, everywhere<P>(is_upper));
    const auto [odds, least, most] = first_guess<P>(a, power_of_two<double>(kExponent), goal);
    const Start<P> start = {{odds.fraction, odds.exponent + kExponent}, least + kLog, most + kLog};
    return GammaLaw<P>::finite(quantile(GammaLaw<P>{a}, goal, start, tolerance)).value();
  }
};

template <class T>
using Gammainc = Asking<GammaTails, Side::kLower, T>;
template <class T>
using Gammaincc = Asking<GammaTails, Side::kUpper, T>;
template <class T>
using LogGammainc = Asking<GammaTails, Side::kLower, T, true>;
template <class T>
using LogGammaincc = Asking<GammaTails, Side::kUpper, T, true>;
template <class T>
using Gammaincinv = Asking<GammaQuantiles, Side::kLower, T>;
template <class T>
using Gammainccinv = Asking<GammaQuantiles, Side::kUpper, T>;

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
