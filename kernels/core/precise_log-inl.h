// A logarithm with 12 bits more than the format, for pow and the gamma functions.
//
//   log x = log c + 2 atanh s,   s = (x - c) / (x + c),
//
// where c is x rounded to 5 bits (float: 4), and log c comes from a table in two parts. s is held
// in two parts as well. The next term is 2^-13 of it at most, so it can be rounded.

#if defined(EXPSUM_KERNELS_CORE_PRECISE_LOG_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_PRECISE_LOG_INL_H
#undef EXPSUM_KERNELS_CORE_PRECISE_LOG_INL_H
#else
#define EXPSUM_KERNELS_CORE_PRECISE_LOG_INL_H
#endif

#include "../simd/lookup-inl.h"
#include "../tables/pow.h"
#include "extended-inl.h"
#include "polynomial-inl.h"
#include "scaling-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// Within this range no step overflows or underflows.
template <class T>
inline constexpr Range<T> kPreciseLogRange = {power_of_two<T>(kIsDouble<T> ? -800 : -56),
                                              power_of_two<T>(kIsDouble<T> ? 1000 : 120),
                                              Signs::kPositive};

// a + 2b, given that a is the larger or 0.
template <class P>
EXPSUM_INLINE Extended<P> plus_twice(P a, P b) {
  const P sum = mul_add(b, 2, a);
  return {sum, mul_add(b, 2, a - sum)};
}

// log(x 2^exponent). The low part is within the last place of the high one.
template <Input kInput, class P>
EXPSUM_INLINE Extended<P> precise_logarithm(P x, [[maybe_unused]] Like<P> exponent = 0) {
  using T = Lane<P>;
  using Table = PowTable<T>;
  constexpr int kIndexShift = kFractionBits<T> - std::countr_zero(std::size(Table::kRows));
  constexpr BitsOf<T> kWidth = BitsOf<T>{1} << kIndexShift;

  const Bits<P> position = bits(x) + (kExponentUnit<T> + kWidth / 2);
  const auto row = look_up<P, Table::kRows>(shift_right<kIndexShift>(position));
  const P twice_c = from_bits(position & -kWidth);
  const P k = kInput == Input::kOrdinary ? exponent_of(twice_c) : exponent_of(twice_c) + exponent;

  const P d = mul_add(twice_c, -0.5, x);
  const P scale = P(1) / mul_add(twice_c, 0.5, x);
  const P s = d * scale;
  const P s_low = cancelling_neg_mul_add(s, d, cancelling_neg_mul_add(s, twice_c, d)) * scale;
  const P square = s * s;
  const P cubic = mul_add(s, polynomial(square, Table::kTail), s_low);

  // From here on, the small terms are halved.
  const auto [high, low] = plus_twice(mul_add(k, Table::kLn2High, row.template column<0>()), s);
  const P small = mul_add(k, Table::kLn2Low / 2, row.template column<1>()) + s_low;
  return plus_twice(high, mul_add(square, cubic, mul_add(low, 0.5, small)));
}

// log a, for any a >= +0. Where a is 0, infinite or a NaN, some finite number.
template <class P>
EXPSUM_INLINE Extended<P> precise_logarithm_of_any(P a) {
  const Bits<P> word = unbounded_bits(a);
  const Bits<P> binade = binade_of<Lane<P>>(word);
  return precise_logarithm<Input::kAny>(from_bits(word - binade), exponent_field(binade));
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
