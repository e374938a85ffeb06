// Copies between rows in memory and registers that have one lane for each row.
//
// A *block* is 16 bytes of a register or a row. Loads and stores put each block in its place, so
// that only the fast shuffles within blocks are needed.

#if defined(EXPSUM_KERNELS_SIMD_TRANSPOSE_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SIMD_TRANSPOSE_INL_H
#undef EXPSUM_KERNELS_SIMD_TRANSPOSE_INL_H
#else
#define EXPSUM_KERNELS_SIMD_TRANSPOSE_INL_H
#endif

#include <algorithm>
#include <cstddef>

#include "pack-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// `rows` has as many rows of `length` numbers as a register has lanes, and `columns` as many
// registers as a row has numbers.
template <class T>
class Transposition;

#if HWY_TARGET != HWY_SCALAR
template <class T>
class Transposition {
 public:
  static EXPSUM_INLINE void to_columns(const T* HWY_RESTRICT rows, T* HWY_RESTRICT columns,
                                       std::size_t length) {
    if (length < kBlock) {
      for_each_place(length,
                     [&](auto in_rows, auto in_columns) { columns[in_columns] = rows[in_rows]; });
      return;
    }
    for_each_square(length, [&](std::size_t first, auto... i) EXPSUM_LAMBDA {
      const Square square{load_blocks(D(), rows + i * length + first, kBlock * length)...};
      transposed(square).store(columns + first * kLanes);
    });
  }

  static EXPSUM_INLINE void to_rows(const T* HWY_RESTRICT columns, T* HWY_RESTRICT rows,
                                    std::size_t length) {
    if (length < kBlock) {
      for_each_place(length,
                     [&](auto in_rows, auto in_columns) { rows[in_rows] = columns[in_columns]; });
      return;
    }
    for_each_square(length, [&](std::size_t first, auto... i) EXPSUM_LAMBDA {
      const Square square = transposed(Square::load(columns + first * kLanes));
      (store_blocks(D(), square.reg[i], rows + i * length + first, kBlock * length), ...);
    });
  }

 private:
  using D = hn::ScalableTag<T>;
  static constexpr std::size_t kLanes = hn::MaxLanes(D());
  static constexpr std::size_t kBlock = 16 / sizeof(T);

  // Each block of these registers holds a square matrix.
  using Square = PackOf<D, kBlock>;

  template <class Copy>
  static EXPSUM_INLINE void for_each_place(std::size_t length, const Copy& copy) {
    for (std::size_t i = 0; i == 0 || i < length; ++i) {  // GCC cannot tell that length > 0.
      for (std::size_t row = 0; row < kLanes; ++row) {
        copy(row * length + i, i * kLanes + row);
      }
    }
  }

  // Passes the first column and the numbers of a Square's registers. The last square overlaps the
  // one before it.
  template <class Copy>
  static EXPSUM_INLINE void for_each_square(std::size_t length, const Copy& copy) {
    for (std::size_t next = 0; next < length; next += kBlock) {
      const std::size_t first = std::min(next, length - kBlock);
      if constexpr (kIsDouble<T>) {
        copy(first, 0U, 1U);
      } else {
        copy(first, 0U, 1U, 2U, 3U);
      }
    }
  }

  static EXPSUM_INLINE Square transposed(Square a) {
    const D d;
    if constexpr (kIsDouble<T>) {
      return {hn::InterleaveLower(d, a.reg[0], a.reg[1]),
              hn::InterleaveUpper(d, a.reg[0], a.reg[1])};
    } else {
      return shuffled(shuffled(a));
    }
  }

  static EXPSUM_INLINE Square shuffled(Square a) {
    const D d;
    return {hn::InterleaveLower(d, a.reg[0], a.reg[2]), hn::InterleaveUpper(d, a.reg[0], a.reg[2]),
            hn::InterleaveLower(d, a.reg[1], a.reg[3]), hn::InterleaveUpper(d, a.reg[1], a.reg[3])};
  }

  // The blocks are `step` numbers apart in memory.
  template <class Tag>
  static EXPSUM_INLINE hn::Vec<Tag> load_blocks(Tag d, const T* from, std::size_t step) {
    if constexpr (kBytes<Tag> == 16) {
      return hn::LoadU(d, from);
    } else {
      const hn::Half<Tag> half;
      return hn::Combine(d, load_blocks(half, from + kBytes<Tag> / 32 * step, step),
                         load_blocks(half, from, step));
    }
  }

  template <class Tag>
  static EXPSUM_INLINE void store_blocks(Tag d, hn::Vec<Tag> blocks, T* to, std::size_t step) {
    if constexpr (kBytes<Tag> == 16) {
      hn::StoreU(blocks, d, to);
    } else {
      const hn::Half<Tag> half;
      store_blocks(half, hn::LowerHalf(half, blocks), to, step);
      store_blocks(half, hn::UpperHalf(half, blocks), to + kBytes<Tag> / 32 * step, step);
    }
  }
};
#endif

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
