// A double function of a positive v, as a polynomial of degree 6 about the nearest point of a grid.
//
// The grid starts at Table::kFirst and has 2^kOctaveBits points for each octave, so the point and
// its row are the leading bits of v. A row fills a cache line. Its constant term has two parts.

#if defined(EXPSUM_KERNELS_CORE_OCTAVE_GRID_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_OCTAVE_GRID_INL_H
#undef EXPSUM_KERNELS_CORE_OCTAVE_GRID_INL_H
#else
#define EXPSUM_KERNELS_CORE_OCTAVE_GRID_INL_H
#endif

#include <span>

#include "../simd/rows-inl.h"
#include "extended-inl.h"
#include "polynomial-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class Table, class P>
class OctaveGrid {
  static constexpr int kIndexShift = kFractionBits<Lane<P>> - Table::kOctaveBits;
  static constexpr BitsOf<Lane<P>> kWidth = BitsOf<Lane<P>>{1} << kIndexShift;
  static constexpr std::size_t kColumns = std::size(Table::kRows[0]);

 public:
  // kFirst <= v <= kLast.
  EXPSUM_INLINE explicit OctaveGrid(P v) : v_(v) {}

  EXPSUM_INLINE P point() const { return from_bits((bits(v_) + kWidth / 2) & -kWidth); }

  // The function at point() + d.
  EXPSUM_INLINE Extended<P> at(P d) const { return from_row(d, {Table::kRows, index()}); }

  // The same from another table on this grid.
  EXPSUM_INLINE Extended<P> at(P d, std::span<const Lane<P>[kColumns]> rows) const {
    return from_row(d, {std::span<const Lane<P>>(rows[0], rows.size() * kColumns), index()});
  }

 private:
  EXPSUM_INLINE Bits<P> index() const {
    return shift_right<kIndexShift>(bits(v_) + (kWidth / 2 - bits_of(Table::kFirst)));
  }

  static EXPSUM_INLINE Extended<P> from_row(P d, const RowsInMemory<P, kColumns>& row) {
    const P low = row_polynomial<1, kColumns - 1>(d, row);
    return {row.template column<0>(), low};
  }

  P v_;
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
