// The logarithm that every other kernel builds on.
//
//   log x = k ln 2 + log c + log(1 + r),   x = 2^k z,   r = z / c - 1.
//
// k and the interval of z, one of 16 (float: 8), are the leading bits of x. Each interval's c makes
// both 1/c and log c nearly exact, and k ln 2 + log c is exact. The interval around 1 has c = 1, so
// nothing cancels there; next to it, the rounding of r costs up to a quarter of an ULP.

#if defined(EXPSUM_KERNELS_CORE_LOG_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_LOG_INL_H
#undef EXPSUM_KERNELS_CORE_LOG_INL_H
#else
#define EXPSUM_KERNELS_CORE_LOG_INL_H
#endif

#include "../simd/lookup-inl.h"
#include "../tables/log.h"
#include "extended-inl.h"
#include "polynomial-inl.h"
#include "scaling-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// -k, the row of the table, and the bits that turn x into z. The bits of x count downwards, like
// those of 1/x, since AVX-512 can scale by 2^-k if it has -k.
template <class Table, class P>
struct LogInterval {
  using T = Lane<P>;

  P minus_k;
  P inverse;  // 1/c
  P log;      // of c, in the table's base
  P z;
  Bits<P> binade;

  // For x 2^-offset, with a positive normal x. An ordinary x is below kLogOrdinary.
  template <Input kInput>
  static EXPSUM_INLINE LogInterval of(P x, [[maybe_unused]] P offset) {
    constexpr int kIndexShift = kFractionBits<T> - std::countr_zero(std::size(Table::kRows));
    constexpr auto kShift = static_cast<BitsOf<T>>(Table::kShift * power_of_two<T>(kIndexShift));
    constexpr BitsOf<T> kLast = bits_of(T{2}) - kShift - 1;
    constexpr bool kScales = kHasScale<typename P::Tag> && kInput == Input::kOrdinary;
    const Bits<P> position = Bits<P>(kLast + (kScales ? bits_of(T{1}) : 0)) - bits(x);
    const auto row = look_up<P, Table::kRows>(shift_right<kIndexShift>(position));
    const Bits<P> binade = (Bits<P>(kLast) - bits(x)) & -kExponentUnit<T>;
    const P inverse = row.template column<0>();
    const P log = row.template column<1>();
    if constexpr (kScales) {
      const P minus_k = exponent_of(from_bits(position));
      return {minus_k, inverse, log, scale(x, minus_k), binade};
    } else {
      const P minus_k = exponent_field(position);
      return {kInput == Input::kOrdinary ? minus_k : minus_k + offset, inverse, log,
              from_bits(bits(x) + binade), binade};
    }
  }

  EXPSUM_INLINE P rest() const { return cancelling_mul_add(z, inverse, -1); }

  // 2^-k / c. The x that `of` took must be at least 2^kHeadroom from the ends of the exponent
  // range.
  EXPSUM_INLINE P scale_to_one() const { return from_bits(bits(inverse) + binade); }

  // (1 + x) scale_to_one() - 1, in the interval of 1 + x. Up to x = 1 it is rounded only once.
  EXPSUM_INLINE P rest_of_one_plus(P x) const {
    const P less_one = scale_to_one() - 1;
    const P lost = scale_to_one() - (less_one + 1);
    return cancelling_mul_add<true>(x, scale_to_one(), less_one) + lost;
  }

  // k factor + a
  EXPSUM_INLINE P plus_k_times(T factor, P a) const { return mul_add(minus_k, -factor, a); }
};

template <class T>
inline constexpr T kLogOrdinary = 1 / kSmallestNormal<T>;

// log(x 2^-offset), for a positive normal x. The low part is up to 0.003 in size.
template <Input kInput, class P>
EXPSUM_INLINE Extended<P> logarithm(P x, Like<P> offset = 0) {
  using T = Lane<P>;
  const auto at = LogInterval<LogTable<T>, P>::template of<kInput>(x, offset);
  const P r = at.rest();
  const auto [high, low] = ordered_sum(at.plus_k_times(Constants<T>::kLn2High, at.log), r);
  return {high, mul_add(r * r, polynomial(r, LogTable<T>::kTail),
                        at.plus_k_times(Constants<T>::kLn2Low, low))};
}

// log((x.high + x.low) 2^-offset), rounded. x.low is within a few ULP of x.high, which is positive
// and at least 2^kHeadroom from the ends of the exponent range.
template <Input kInput, class P>
EXPSUM_INLINE P logarithm_of_sum(Extended<P> x, Like<P> offset = 0) {
  using T = Lane<P>;
  const auto at = LogInterval<LogTable<T>, P>::template of<kInput>(x.high, offset);
  const P scale = at.scale_to_one();
  const P r = cancelling_mul_add(x.high, scale, -1);
  const auto [high, low] = ordered_sum(at.plus_k_times(Constants<T>::kLn2High, at.log), r);
  const P whole = mul_add(x.low, scale, r);
  const P small = mul_add(x.low, scale, at.plus_k_times(Constants<T>::kLn2Low, low));
  return high + mul_add(whole * whole, polynomial(whole, LogTable<T>::kTail), small);
}

// head + log(1 + r) in the base of the table. The rounding errors of the linear term are kept.
template <class Table, class P>
EXPSUM_INLINE Extended<P> plus_scaled_log1p(P head, P r) {
  const auto [high, low] = extended_mul_add(r, Table::kSlope, head);
  return {high, mul_add(r, polynomial(r, Table::kTail), low)};
}

// Up to here, squares and their rounding errors are far from overflow and underflow.
template <class T>
inline constexpr T kLarge = power_of_two<T>(kIsDouble<T> ? 400 : 50);

// Below this, asinh and atanh are x to the last bit. A logarithm of 1 + x would not be, much
// further down.
template <class T>
inline constexpr T kNearlyLinear = power_of_two<T>(kIsDouble<T> ? -40 : -19);

// A number as normal 2^-offset.
template <class P>
struct Normalized {
  P normal;
  P offset;

  // |x|, subnormal x included. Where x is 0, infinite or a NaN, some finite number.
  static EXPSUM_INLINE Normalized magnitude_of(P x) {
    using T = Lane<P>;
    const auto subnormal = is_below(x, kSmallestNormal<T>);
    // Setting an exponent adds a leading 1 to a subnormal number, which the subtraction takes off.
    const P leading_one = only_if(subnormal, P(kScaledNormal<T>));
    return {(clamp_magnitude(x, 0, kLargest<T>) | leading_one) - leading_one,
            only_if(subnormal, P(kHeadroom<T>))};
  }

  // a >= 0, infinite or a NaN, but brought down to the binade of kLarge if it is above: where x + 1
  // and x + √(x² ± 1) are x and 2x to more than twice the precision.
  static EXPSUM_INLINE Normalized moderated(P a) {
    using T = Lane<P>;
    const Bits<P> excess = max((bits(a) & kInfinityBits<T>)-bits_of(kLarge<T>), 0);
    return {from_bits(bits(a) - excess), -exponent_field(excess)};
  }
};

// log |x|, subnormal x included. Where x is 0, infinite or a NaN, some finite number.
template <class P>
EXPSUM_INLINE Extended<P> logarithm_of_any(P x) {
  const auto [normal, offset] = Normalized<P>::magnitude_of(x);
  return logarithm<Input::kAny>(normal, offset);
}

// The kernel of a logarithm. Base has `of<kInput>(x, offset)`, which is like logarithm().
template <class T, class Base>
struct LogarithmToBase {
  static constexpr bool kIsShort = true;

  static constexpr Range<T> ordinary() {
    return {kSmallestNormal<T>, kLogOrdinary<T>, Signs::kPositive};
  }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      const auto [high, low] = Base::template of<kInput>(x, P(0));
      return high + low;
    } else {
      const auto [normal, offset] = Normalized<P>::magnitude_of(x);
      const auto [high, low] = Base::template of<kInput>(normal, offset);
      const auto zero = is_zero(x);
      const P y = select(is_finite(x), high + low, x);
      return with_domain_errors(y, x, zero, -infinity<P>(), is_negative(x) & !zero);
    }
  }
};

// The kernel of a logarithm of 1 + x. Base has `of<kInput>(x, offset)`, for the logarithm of
// (1 + x) 2^-offset, and with_start() for tiny x.
template <class T, class Base>
struct LogarithmOfOnePlus {
  template <class P>
  static EXPSUM_INLINE bool is_ordinary(P x) {
    return all_within(x, Range<T>{kTiny<T>, kLarge<T>}) && all_above_minus(x, 1);
  }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      return Base::template of<kInput>(x, P(0));
    } else {
      const auto below = is_negative(x) & !is_below(x, 1);
      const auto pole = bits(x).equals(bits_of(T{-1}));
      const auto [a, offset] = Normalized<P>::moderated(magnitude<kInput>(x, kLargest<T>));
      const P y = Base::template of<kInput>(unless(below, with_sign(a, x)), offset);
      return with_domain_errors(select(is_finite(x), Base::with_start(y, x), x), x, pole,
                                -infinity<P>(), below & !pole);
    }
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
