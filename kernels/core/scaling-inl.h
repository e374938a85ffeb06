// Exponents, and the way into and out of the subnormal range without multiplying there.

#if defined(EXPSUM_KERNELS_CORE_SCALING_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_SCALING_INL_H
#undef EXPSUM_KERNELS_CORE_SCALING_INL_H
#else
#define EXPSUM_KERNELS_CORE_SCALING_INL_H
#endif

#include <array>

#include "../simd/exponent-inl.h"
#include "../simd/input-inl.h"
#include "extended-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// a 2^exponent, where both are normal.
template <class P>
EXPSUM_INLINE P add_exponent(P a, int exponent) {
  return from_bits(bits(a) + exponent * kExponentUnit<Lane<P>>);
}

// What scale_up makes of the smallest normal number.
template <class T>
inline constexpr T kScaledNormal = kSmallestNormal<T>* power_of_two<T>(kHeadroom<T>);

// a 2^kHeadroom, for a >= +0. Raising the exponent field of a subnormal number adds a leading 1,
// which the second candidate takes off again.
template <class P>
EXPSUM_INLINE P scale_up(P a) {
  using T = Lane<P>;
  const P raised = add_exponent(a, kHeadroom<T>);
  return min(raised, mul_sub(raised, 2, kScaledNormal<T>));
}

// a 2^-kHeadroom, for a >= +0. A subnormal result is rounded by the addition, whose last bits are
// then its bits; for a normal result that part is constant, and the other one varies.
template <Input kInput, class P>
EXPSUM_INLINE P scale_down(P a) {
  using T = Lane<P>;
  if constexpr (kInput == Input::kOrdinary) {
    return add_exponent(a, -kHeadroom<T>);
  } else {
    constexpr T kEdge = kScaledNormal<T>;
    return from_bits(bits(min(a, kEdge) + kEdge) + bits(max(a, kEdge)) - 2 * bits_of(kEdge));
  }
}

// y, but (1 + slope_excess) x where |x| < kTiny.
template <class P>
EXPSUM_INLINE P with_linear_start(P y, P x, Lane<P> slope_excess) {
  const auto tiny = is_below(x, kTiny<Lane<P>>);
  const P a = scale_up(only_if(tiny, abs(x)));
  return select(tiny, with_sign(scale_down<Input::kAny>(mul_add(a, slope_excess, a)), x), y);
}

// The same for a slope in two parts, where |x| < bound.
template <class P>
EXPSUM_INLINE P with_linear_start(P y, P x, const std::array<Lane<P>, 2>& slope,
                                  Lane<P> bound = kTiny<Lane<P>>) {
  const auto tiny = is_below(x, bound);
  const P a = scale_up(only_if(tiny, abs(x)));
  const P product = dominant_mul_add(a, slope[0], a * slope[1]);
  return select(tiny, with_sign(scale_down<Input::kAny>(product), x), y);
}

// The bits of a >= +0, as they would be if exponents had no lower end: those of a subnormal number
// may be negative. Zero counts as 2^-kHeadroom times half the smallest normal number.
template <class P>
EXPSUM_INLINE Bits<P> unbounded_bits(P a) {
  using T = Lane<P>;
  const auto subnormal = bits(a) < kExponentUnit<T>;
  const P scaled = (only_if(subnormal, a) | kScaledNormal<T>)-kScaledNormal<T>;
  return select(subnormal, bits(scaled) - kHeadroom<T> * kExponentUnit<T>, bits(a));
}

// What to take off such bits to bring their number into [1, 2).
template <class T, class B>
EXPSUM_INLINE B binade_of(B word) {
  return (word & -kExponentUnit<T>)-bits_of(T{1});
}

// 2^kExponent / a, from the bits of a >= +0: within 5%, or if kExactAtOne up to 12.5% too large.
template <int kExponent, bool kExactAtOne = false, class P>
EXPSUM_INLINE P rough_reciprocal(P a) {
  using T = Lane<P>;
  constexpr BitsOf<T> kCentring = kExactAtOne ? 0 : kExponentUnit<T> / 10;
  return from_bits(Bits<P>(bits_of(T{1}) + bits_of(power_of_two<T>(kExponent)) - kCentring) -
                   bits(a));
}

// t², but so far above 0 that its product with t is normal.
template <class P>
EXPSUM_INLINE P floored_square(P t) {
  return mul_add(t, t, power_of_two<Lane<P>>(kIsDouble<Lane<P>> ? -200 : -50));
}

// y, but x itself where |x| < bound: for a function that is x (1 + O(x)).
template <class P>
EXPSUM_INLINE P with_identity_start(P y, P x, Lane<P> bound = kTiny<Lane<P>>) {
  return select(is_below(x, bound), x, y);
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
