// A float function on 8 intervals, each with a polynomial about a centre of its own:
//
//   f(centre + d) = value + d slope(d).
//
// The centres are chosen to make the values almost exact. The rows fit in registers.

#if defined(EXPSUM_KERNELS_CORE_CENTRED_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_CENTRED_INL_H
#undef EXPSUM_KERNELS_CORE_CENTRED_INL_H
#else
#define EXPSUM_KERNELS_CORE_CENTRED_INL_H
#endif

#include "../simd/lookup-inl.h"
#include "polynomial-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class P, const auto& kRows, Loads kLoads = Loads::kAny>
class CentredRow {
 public:
  EXPSUM_INLINE explicit CentredRow(Bits<P> index) : row_{index} {}

  // The row is read from the bits of `position`, with 2^kOctaveBits rows for each octave.
  template <int kOctaveBits>
  static EXPSUM_INLINE CentredRow at(P position) {
    return CentredRow(shift_right<kFractionBits<Lane<P>> - kOctaveBits>(bits(position)));
  }

  EXPSUM_INLINE P centre() const { return row_.template column<0>(); }
  EXPSUM_INLINE P value() const { return row_.template column<1>(); }
  EXPSUM_INLINE P slope(P d) const { return row_polynomial<2, std::size(kRows[0]) - 1>(d, row_); }

  EXPSUM_INLINE P rounded(P x) const {
    const P d = x - centre();
    return mul_add(slope(d), d, value());
  }

 private:
  SmallRows<P, kRows, kLoads> row_;
};

// The row of a >= 0 among geometric intervals, by the bits of Table::kIndexSlope a + 2.
template <class Table, Loads kLoads = Loads::kAny, class P>
EXPSUM_INLINE auto geometric_row(P a) {
  return CentredRow<P, Table::kRows, kLoads>::template at<Table::kOctaveBits>(
      mul_add(a, Table::kIndexSlope, 2));
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
