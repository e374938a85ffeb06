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

// log(x 2^-offset), for a positive normal x. The low part is up to 0.003 in size.
template <Input kInput, class P>
EXPSUM_INLINE Extended<P> logarithm(P x, [[maybe_unused]] Like<P> offset = 0) {
  using T = Lane<P>;
  using Table = LogTable<T>;
  constexpr int kIndexShift = kFractionBits<T> - std::countr_zero(std::size(Table::kRows));
  constexpr auto kShift = static_cast<BitsOf<T>>(Table::kShift * power_of_two<T>(kIndexShift));

  const Bits<P> position = bits(x) - (bits_of(T{1}) - kShift);
  const auto row = look_up<P, Table::kRows>(shift_right<kIndexShift>(position));
  const P z = from_bits(bits(x) - (position & -kExponentUnit<T>));
  P k = exponent_field(position);
  if constexpr (kInput == Input::kAny) {
    k = k - offset;
  }

  const P r = cancelling_mul_add(z, row.template column<0>(), -1);
  const auto [high, low] =
      ordered_sum(mul_add(k, Constants<T>::kLn2High, row.template column<1>()), r);
  return {high,
          mul_add(r * r, polynomial(r, Table::kTail), mul_add(k, Constants<T>::kLn2Low, low))};
}

// log |x|, subnormal x included. Where x is 0, infinite or a NaN, some finite number.
template <class P>
EXPSUM_INLINE Extended<P> logarithm_of_any(P x) {
  using T = Lane<P>;
  const auto subnormal = is_below(x, kSmallestNormal<T>);
  // Setting an exponent adds a leading 1 to a subnormal number, which the subtraction takes off.
  const P leading_one = only_if(subnormal, P(kScaledNormal<T>));
  const P normal = (clamp_magnitude(x, 0, kLargest<T>) | leading_one) - leading_one;
  return logarithm<Input::kAny>(normal, only_if(subnormal, P(kHeadroom<T>)));
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
