// Table look-ups: the targets take different routes to the same bits, and this picks the fastest.

#if defined(EXPSUM_KERNELS_SIMD_LOOKUP_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SIMD_LOOKUP_INL_H
#undef EXPSUM_KERNELS_SIMD_LOOKUP_INL_H
#else
#define EXPSUM_KERNELS_SIMD_LOOKUP_INL_H
#endif

#include <bit>
#include <cstddef>

#include "permute-inl.h"
#include "rows-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// Row (index mod the number of rows) of a table with a power of two of them, by the fastest way.
template <class P, const auto& kTable>
EXPSUM_INLINE auto look_up(Bits<P> index) {
  constexpr std::size_t kRows = std::size(kTable);
  constexpr std::size_t kColumns = std::size(kTable[0]);
  static_assert(std::has_single_bit(kRows));
  if constexpr (kPermutes<typename P::Tag, kRows> || kColumns == 1 ||
                !std::has_single_bit(kColumns)) {
    return SmallRows<P, kTable>{index};
  } else {
    return RowsInMemory<P, kColumns>(kTable, index & (kRows - 1));
  }
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
