// The exponential that every other kernel builds on.
//
//   e^z = 2^k e^r,   k = z / ln 2 rounded to eighths,   |r| <= ln(2) / 16.
//
// 2^k comes from a table of eight entries, which fits one register or one permute on every target.
// The entries are c 2^(j/8) with a c that makes them all nearly exact, and the polynomial is that
// of e^r / c - 1. So power (1 + excess) is within about 0.2 ULP of e^z before it is rounded.

#if defined(EXPSUM_KERNELS_CORE_EXP_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_EXP_INL_H
#undef EXPSUM_KERNELS_CORE_EXP_INL_H
#else
#define EXPSUM_KERNELS_CORE_EXP_INL_H
#endif

#include "../simd/lookup-inl.h"
#include "../tables/exp.h"
#include "extended-inl.h"
#include "polynomial-inl.h"
#include "scaling-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

inline constexpr int kEighthBits = 3;

template <class T>
inline constexpr T kEighthRounder = kRounder<T> / (1 << kEighthBits);

// A multiple k of 1/8, both as a number and in the last bits of `coded`.
template <class P>
struct Eighths {
  using T = Lane<P>;

  P coded;
  P k;

  // The eighths nearest to a b.
  static EXPSUM_INLINE Eighths nearest(P a, Like<P> b) {
    const P coded = mul_add(a, b, kEighthRounder<T>);
    return {coded, coded - kEighthRounder<T>};
  }

  EXPSUM_INLINE Eighths plus(Like<P> integer) const { return {coded + integer, k + integer}; }
  EXPSUM_INLINE Eighths minus(P integer) const { return {coded - integer, k - integer}; }

  // c 2^(k - floor k)
  EXPSUM_INLINE P fraction_power() const {
    return look_up<P, ExpTable<T>::kRows>(bits(coded)).template column<0>();
  }

  // a 2^floor(k), where both are normal.
  EXPSUM_INLINE P times_whole_power(P a) const {
    if constexpr (kHasScale<typename P::Tag>) {
      return scale(a, k);
    } else {
      return from_bits(bits(a) +
                       shift_left<kFractionBits<T>>(shift_right<kEighthBits>(bits(coded))));
    }
  }

  // c 2^k, which must be normal.
  EXPSUM_INLINE P power() const {
    if constexpr (kHasScale<typename P::Tag>) {
      return scale(fraction_power(), k);
    } else {
      const P biased = look_up<P, ExpTable<T>::kBiasedRows>(bits(coded)).template column<0>();
      return from_bits(bits(biased) + shift_left<kFractionBits<T> - kEighthBits>(bits(coded)));
    }
  }
};

// An e^z that may overflow or underflow is formed 2^headroom_for(z) too small, and then moved out.
// A subnormal result is thus rounded twice, which adds at most half of the first error to half an
// ULP.
template <class P>
EXPSUM_INLINE P headroom_for(P z) {
  return with_sign(P(kHeadroom<Lane<P>>), z);
}

template <class P>
EXPSUM_INLINE P moved_out(P inwards, P z) {
  const P up = unless(is_negative(z), inwards) * power_of_two<Lane<P>>(kHeadroom<Lane<P>>);
  return select(is_negative(z), scale_down<Input::kAny>(inwards), up);
}

// e^z as eighths.power() (1 + excess).
template <class P>
struct Exponential {
  using T = Lane<P>;

  Eighths<P> eighths;
  P excess;

  static EXPSUM_INLINE Exponential of(P z) {
    const auto eighths = Eighths<P>::nearest(z, Constants<T>::kLog2E);
    return from_rest(eighths, mul_add(eighths.k, -Constants<T>::kLn2High, z));
  }

  // The same for a z up to four times kExpLimit, which takes more care without FMA.
  static EXPSUM_INLINE Exponential of_large(P z) {
    const auto eighths = Eighths<P>::nearest(z, Constants<T>::kLog2E);
    return from_rest(eighths, cancelling_mul_add(eighths.k, -Constants<T>::kLn2High, z));
  }

  // 2^z
  static EXPSUM_INLINE Exponential of_base_2(P z) {
    const P coded = z + kEighthRounder<T>;
    const Eighths<P> eighths{coded, coded - kEighthRounder<T>};
    return {eighths, polynomial(z - eighths.k, ExpTable<T>::kExcessOfBase2)};
  }

  // 10^z
  static EXPSUM_INLINE Exponential of_base_10(P z) {
    const auto eighths = Eighths<P>::nearest(z, Constants<T>::kLog2Of10);
    const P rest = mul_add(eighths.k, -Constants<T>::kLog10Of2High, z);
    const P r = mul_add(eighths.k, -Constants<T>::kLog10Of2Low, rest);
    return {eighths, polynomial(r, ExpTable<T>::kExcessOfBase10)};
  }

  // z = high + low, with |low| far below 1/16.
  static EXPSUM_INLINE Exponential of_sum(P high, P low) {
    const auto eighths = Eighths<P>::nearest(high, Constants<T>::kLog2E);
    return from_rest(eighths, mul_add(eighths.k, -Constants<T>::kLn2High, high) + low);
  }

  // z = a b, not rounded.
  static EXPSUM_INLINE Exponential of_product(P a, P b) {
    const auto eighths = Eighths<P>::nearest(a * b, Constants<T>::kLog2E);
    return from_rest(eighths, product_rest(eighths, a, b));
  }

  // z = factor a², not rounded. The factor is a power of two.
  static EXPSUM_INLINE Exponential of_square(P a, T factor) {
    const auto eighths = Eighths<P>::nearest(a * factor * a, Constants<T>::kLog2E);
    return from_rest(eighths,
                     cancelling_square_add(a, factor, eighths.k * -Constants<T>::kLn2High));
  }

  // z = a b + c, not rounded; `rough` is z to a few digits. The error grows by one ULP of c.
  static EXPSUM_INLINE Exponential of_product_plus(P a, P b, P c, P rough) {
    const auto eighths = Eighths<P>::nearest(rough, Constants<T>::kLog2E);
    return from_rest(eighths, product_rest(eighths, a, b) + c);
  }

  // z = a b + c + u v, not rounded. u v is small, and c as short as an eighth of kLn2High.
  static EXPSUM_INLINE Exponential of_two_products(P a, P b, P c, P u, P v) {
    const auto eighths = Eighths<P>::nearest(mul_add(u, v, mul_add(a, b, c)), Constants<T>::kLog2E);
    const P rest = cancelling_mul_add(a, b, mul_add(eighths.k, -Constants<T>::kLn2High, c));
    return from_rest(eighths, mul_add(u, v, rest));
  }

  // e^z, which must be normal.
  EXPSUM_INLINE P value() const {
    if constexpr (kHasFma) {
      const P power = eighths.power();
      return mul_add(power, excess, power);
    } else {  // power excess alone could underflow.
      const P power = eighths.fraction_power();
      return eighths.times_whole_power(mul_add(power, excess, power));
    }
  }

  // e^z 2^exponent, which must be normal.
  EXPSUM_INLINE P scaled(Like<P> exponent) const {
    return Exponential{eighths.plus(exponent), excess}.value();
  }

  // e^z, for a z <= 0 at which it may underflow unless the input is ordinary.
  template <Input kInput>
  EXPSUM_INLINE P decaying_value() const {
    if constexpr (kInput == Input::kOrdinary) {
      return value();
    } else {
      return scale_down<kInput>(scaled(kHeadroom<T>));
    }
  }

  // e^z, which may overflow or underflow.
  EXPSUM_INLINE P extreme_value(P z) const {
    return moved_out(Exponential{eighths.minus(headroom_for(z)), excess}.value(), z);
  }

 private:
  static EXPSUM_INLINE P product_rest(const Eighths<P>& eighths, P a, P b) {
    return cancelling_mul_add(a, b, eighths.k * -Constants<T>::kLn2High);
  }

  // rest = z - k kLn2High
  static EXPSUM_INLINE Exponential from_rest(const Eighths<P>& eighths, P rest) {
    const P r = mul_add(eighths.k, -Constants<T>::kLn2Low, rest);
    return {eighths, polynomial(r, ExpTable<T>::kExcess)};
  }
};

// For |z| up to the first, e^z is normal. From the second on, it overflows or rounds to zero.
template <class T>
inline constexpr T kExpOrdinary = kIsDouble<T> ? 708 : 87;
template <class T>
inline constexpr T kExpLimit = kIsDouble<T> ? 750 : 105;

// x, kept between kTiny and about `limit` in size. +inf and the NaNs of its sign, which must raise
// no flag, give 0.
template <class P>
EXPSUM_INLINE P clamp_exponent(P x, Lane<P> limit) {
  return unless(is_plus_infinity_or_nan(x), with_sign(magnitude<Input::kAny>(x, limit), x));
}

// A finite z, kept within ±limit.
template <class P>
EXPSUM_INLINE Extended<P> limited_exponent(Extended<P> z, Lane<P> limit = kExpLimit<Lane<P>>) {
  const P high = max(min(z.high, limit), -limit);
  return {high, only_if(high.equals(z.high), z.low)};
}

// The kernel of base^x. Base has the Exponential `of` x, and the two limits above in its own terms.
template <class T, class Base>
struct PowerOfBase {
  static constexpr bool kIsShort = true;
  static constexpr bool kHandlesNan = true;
  static constexpr bool kGuesses = true;

  static constexpr Window<T> ordinary() { return {Base::kOrdinary}; }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      return Base::of(x).value();
    } else {
      const auto kept = is_plus_infinity_or_nan(x) | is_nan(x);
      const P z = clamp_exponent(x, Base::kLimit);
      return select(kept, quieted(x), Base::of(z).extreme_value(z));
    }
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
