// Lambert's W on both real branches, and Wright's omega: the w with w + log |w| = L, where L is
// log |x| for W, and x for omega.
//
// A guess within 7 % takes two steps of fifth order in the relative change ε, from wε + log(1 + ε)
// = r. The residual r is formed in two parts. Beside the branch point 1 + w magnifies its error, so
// there W is a polynomial in p = ±√(2e (x + 1/e)).

#if defined(EXPSUM_KERNELS_BESSEL_LAMBERT_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_BESSEL_LAMBERT_INL_H
#undef EXPSUM_KERNELS_BESSEL_LAMBERT_INL_H
#else
#define EXPSUM_KERNELS_BESSEL_LAMBERT_INL_H
#endif

#include "../distributions/tail-inl.h"
#include "../functions/exp-inl.h"
#include "../tables/lambert.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class P>
EXPSUM_INLINE P refined_lambert(P w, Extended<P> log_x) {
#pragma GCC unroll 1
  for (int step = 0; step < 2; ++step) {
    const P q = P(1) / (w + 1);
    const Extended<P> log = logarithm<Input::kOrdinary>(abs(w));
    const auto [high, low] = exact_sum(log_x.high, -w);
    const P s = ((high - log.high) + ((low + log_x.low) - log.low)) * q;
    const P cubic =
        mul_add(s, mul_add(q, mul_add(q, 0.625, -5.0 / 6), 0.25), mul_add(q, 0.5, -1.0 / 3));
    w = mul_add(w * s, mul_add(s * q, mul_add(s, cubic, 0.5), 1), w);
  }
  return w;
}

// On the upper branch: by Padé's fraction in x up to 2, and beyond that from L.
template <class P>
EXPSUM_INLINE P lambert_guess(P x, P log_x) {
  const auto is_small = x < 2;
  const P small = min(x, 2);
  const P large = max(log_x, 0);
  const P log = Unbounded<P>{(from_bits(bits(large + 1) & (kExponentUnit<double> - 1)) | 1),
                             exponent_of(large + 1)}
                    .rough_log();
  const P top = select(is_small, small * mul_add(small, 4.0 / 3, 1), neg_mul_add(log, large, log));
  const P bottom =
      select(is_small, mul_add(small, mul_add(small, 5.0 / 6, 7.0 / 3), 1), large + 0.9);
  return top / bottom + unless(is_small, large);
}

// Below this, W is x to the last bit.
inline constexpr double kLinearLambert = 0x1p-60;

struct Lambert {
  using Shared = Lambert;
  using Table = LambertTable<double>;
  static constexpr std::size_t kGroups = 1;

  bool is_lower;
  double end;  // The number of the results' type that is nearest to -1/e. It counts as that.

  template <Input kInput, class P>
  EXPSUM_INLINE P evaluate(P x) const {
    const auto outside = (is_negative(x) & (bits(abs(x)) > bits_of(-end))) |
                         (everywhere<P>(is_lower) & (bits(x) > 0));
    const auto is_plain =
        is_finite(x) & !(outside | (is_lower ? is_zero(x) : is_below(x, kLinearLambert)));
    const P y = any(is_plain) ? of_plain(where(is_plain, x, -0.25)) : 0;
    if (HWY_LIKELY(!any(!is_plain))) {
      return y;
    }
    return with_limits(y, is_plain, is_lower ? -infinity<P>() : x, outside, x);
  }

 private:
  template <class P>
  EXPSUM_INLINE P of_plain(P x) const {
    constexpr double kGap = Table::kReach * Table::kReach / Table::kTwiceE;
    const auto is_near = x < kGap - Table::kInverseEHigh;
    const P away = select(is_near, P(-0.25), x);
    const auto [normal, offset] = Normalized<P>::magnitude_of(away);
    const Extended<P> log = outlined_log(normal, -offset);
    const P w =
        refined_lambert(is_lower ? lower_guess(log.high) : lambert_guess(away, log.high), log);
    if (!any(is_near)) {
      return w;
    }
    const P gap = max((select(is_near, x, end) + Table::kInverseEHigh) + Table::kInverseELow, 0);
    const P p = sqrt(gap * Table::kTwiceE) * (is_lower ? -1 : 1);
    const auto [high, low] = ordered_sum(P(-1), p);
    return select(is_near, high + mul_add(p * p, polynomial(p, Table::kBesideBranch), low), w);
  }

  // -w is about 1 + σ + √(2σ), with σ = -1 - L.
  template <class P>
  static EXPSUM_INLINE P lower_guess(P log_x) {
    return log_x - outlined_log(sqrt(mul_add(log_x, -2, -2)) - log_x).high;
  }
};

template <bool kIsLower, class T>
struct LambertBranch : Lambert {
  constexpr LambertBranch() : Lambert{kIsLower, -static_cast<T>(Table::kInverseEHigh)} {}
};

template <class T>
using LambertW0 = LambertBranch<false, T>;
template <class T>
using LambertWm1 = LambertBranch<true, T>;

// Far to the left it is e^x, and far to the right x.
struct OmegaInDouble {
  using Shared = OmegaInDouble;
  static constexpr std::size_t kGroups = 1;
  static constexpr double kLeft = 42;
  static constexpr double kRight = 0x1p70;

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    const auto is_plain = is_below(x, kLeft) | ((!is_negative(x)) & is_below(x, kRight));
    const P log = select(is_plain, x, 1);
    const P w =
        refined_lambert<P>(lambert_guess(Exponential<P>::of(min(log, 1)).value(), log), {log, 0});
    if (HWY_LIKELY(!any(!is_plain))) {
      return w;
    }
    const auto is_left = is_negative(x) & !is_nan(x);
    return select(is_plain, w, select(is_left, outlined<Exp>(only_if(is_left, x)), quieted(x)));
  }
};

template <class T>
using WrightOmega = OmegaInDouble;

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
