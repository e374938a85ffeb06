// x times a logarithm in two parts, rounded once: what xlogy and xlog1py share.
//
// The general path takes the exponent out of x, and puts it back last. So only the result can
// overflow or underflow. As in SciPy, the result is +0 where x is 0 and y is no NaN.

#if defined(EXPSUM_KERNELS_CORE_WEIGHTED_LOG_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_WEIGHTED_LOG_INL_H
#undef EXPSUM_KERNELS_CORE_WEIGHTED_LOG_INL_H
#else
#define EXPSUM_KERNELS_CORE_WEIGHTED_LOG_INL_H
#endif

#include "plane-inl.h"
#include "precise_log-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// Zero is among them: labels and counts are full of it.
template <class P>
EXPSUM_INLINE bool is_ordinary_weight(P x) {
  using T = Lane<P>;
  constexpr Window<T> kWindow = {power_of_two<T>(kPlaneReach<T>), 2 * kPlaneReach<T>};
  return all_within(x, kWindow) ||
         all_within(from_bits(bits(x) | only_if(is_zero(x), Bits<P>(bits_of(T{1})))), kWindow);
}

template <class P>
EXPSUM_INLINE P weighted(P x, Extended<P> log) {
  const P a = abs(x);
  return unless(is_zero(x), times_sign(dominant_mul_add(a, log.high, a * log.low), x));
}

// The logarithm of any number.
template <class P>
struct AnyLog {
  using Truth = typename P::Truth;

  Extended<P> scaled;  // From kTiny to 745 in size, where none of the flags below holds.
  Bits<P> binade;      // The true value's bits are higher by this, which is 0 or less.
  P sign;
  Truth is_zero;
  Truth is_pole;
  Truth is_infinite;  // At the pole too.
  Truth is_outside;
};

// a 2^binade, for an a from kTiny to 1500, and a binade up to that of the largest number.
template <class P>
EXPSUM_INLINE P with_binade(P a, Bits<P> binade) {
  using T = Lane<P>;
  constexpr int kMargin = 16;
  const auto grows = binade > 0;
  const P large = from_bits(bits(a) + (max(binade, 0) - kMargin * kExponentUnit<T>));
  const Bits<P> raised = bits(a) + (min(binade, 0) + kHeadroom<T> * kExponentUnit<T>);
  const P small = scale_down<Input::kAny>(from_bits(max(raised, kExponentUnit<T>)));
  return select(grows, large * power_of_two<T>(kMargin), small);
}

template <class P>
EXPSUM_INLINE P weighted(Pair<P> point, const AnyLog<P>& log) {
  using T = Lane<P>;
  using Limits = std::numeric_limits<T>;
  constexpr BitsOf<T> kLowest = (Limits::min_exponent - Limits::digits - 8) * kExponentUnit<T>;
  const P x = point.first;
  const auto counts = !(is_zero(x) | is_nan(x) | is_nan(point.second));
  const auto infinite = log.is_infinite | is_infinite(x);
  const auto regular = counts & !(infinite | log.is_zero | log.is_outside);

  const Bits<P> word = unbounded_bits(select(regular, abs(x), 1));
  const Bits<P> binade = binade_of<T>(word);
  const P product = select(regular, abs(weighted(from_bits(word - binade), log.scaled)), 1);
  const Bits<P> lower = max(only_if(regular, log.binade), Bits<P>(kLowest) - min(binade, 0));
  const P size =
      select(regular, with_binade(product, binade + lower), only_if(infinite, infinity<P>()));

  const auto invalid = counts & (log.is_outside | (log.is_zero & is_infinite(x)));
  raise_flags(any(counts & log.is_pole & is_finite(x)), any(invalid));
  const P y = select(invalid, quiet_nan<P>(), with_sign(size, x ^ log.sign));
  return with_nans(only_if(counts, y), point);
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
