// A float function that starts as a line and levels off, as a ramp plus a polynomial.
//
// There are 8 geometric intervals, whose index is read from the bits of kIndexSlope a + 2. The
// ramp, min(a, kRampEnd), is exact and is added last, so that addition makes most of the rounding
// error.

#if defined(EXPSUM_KERNELS_CORE_RAMP_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_RAMP_INL_H
#undef EXPSUM_KERNELS_CORE_RAMP_INL_H
#else
#define EXPSUM_KERNELS_CORE_RAMP_INL_H
#endif

#include "../simd/lookup-inl.h"
#include "polynomial-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// For 0 <= a <= Table::kSaturation.
template <class Table, class P>
EXPSUM_INLINE P ramp_and_polynomial(P a) {
  constexpr std::size_t kLastColumn = std::size(Table::kRows[0]) - 1;
  constexpr int kIndexShift = kFractionBits<Lane<P>> - Table::kOctaveBits;
  const P position = mul_add(a, Table::kIndexSlope, 2);
  const auto row = look_up<P, Table::kRows>(shift_right<kIndexShift>(bits(position)));
  const P d = a - row.template column<0>();
  return min(a, Table::kRampEnd) + row_polynomial<1, kLastColumn>(d, row);
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
