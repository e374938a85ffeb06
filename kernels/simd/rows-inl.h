// Rows of a table in memory, loaded lane by lane, two or four columns at a time, and transposed.
//
// Hardware gathers are never used: they are slower on Zen, and several times slower on Intel
// processors with the Downfall microcode.

#if defined(EXPSUM_KERNELS_SIMD_ROWS_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SIMD_ROWS_INL_H
#undef EXPSUM_KERNELS_SIMD_ROWS_INL_H
#else
#define EXPSUM_KERNELS_SIMD_ROWS_INL_H
#endif

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>

#include "pack-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// Where each lane of one register finds its row.
template <class T>
struct Addresses {
  const T* table;
  const BitsOf<T>* offsets;  // In bytes. Only the last half of the bits counts.

  EXPSUM_INLINE const T* operator[](std::size_t lane) const {
    const auto offset = static_cast<hwy::UnsignedFromSize<sizeof(T) / 2>>(offsets[lane]);
    return reinterpret_cast<const T*>(reinterpret_cast<const char*>(table) + offset);
  }
};

#if EXPSUM_AVX512
// Column kSide, 0 to 3, of rows of doubles: fewer instructions than two pairs of columns take.
template <std::size_t kSide, class D>
EXPSUM_INLINE hn::Vec<D> load_one_of_four(D d, Addresses<double> at) {
  hn::Vec<D> rows[4];
  for (std::size_t i = 0; i < 4; ++i) {
    const std::size_t lane = i / 2 * 4 + i % 2;
    rows[i].raw = _mm512_mask_broadcast_f64x4(_mm512_castpd256_pd512(_mm256_loadu_pd(at[lane])),
                                              0xF0, _mm256_loadu_pd(at[lane + 2]));
  }
  const auto low = kSide % 2 == 0 ? hn::InterleaveLower(d, rows[0], rows[1])
                                  : hn::InterleaveUpper(d, rows[0], rows[1]);
  const auto high = kSide % 2 == 0 ? hn::InterleaveLower(d, rows[2], rows[3])
                                   : hn::InterleaveUpper(d, rows[2], rows[3]);
  return {_mm512_maskz_shuffle_f64x2(0xFF, low.raw, high.raw, kSide < 2 ? 0x88 : 0xDD)};
}
#endif

#if EXPSUM_AVX2
// The pairs of lanes i, i + 2, ...: a pair of doubles fills a 128-bit block.
template <class D>
EXPSUM_INLINE hn::Vec<D> load_pairs(D, Addresses<double> at, std::size_t i) {
  const __m256d two = _mm256_loadu2_m128d(at[i + 2], at[i]);
  if constexpr (kBytes<D> == 32) {
    return {two};
  } else {
#if EXPSUM_AVX512
    const __m512d three =
        _mm512_mask_broadcast_f64x2(_mm512_castpd256_pd512(two), 0x30, _mm_loadu_pd(at[i + 4]));
    return {_mm512_mask_broadcast_f64x2(three, 0xC0, _mm_loadu_pd(at[i + 6]))};
#endif
  }
}

EXPSUM_INLINE __m256 broadcast_pair(const float* pair) {
  double both = 0;
  hwy::CopyBytes<sizeof both>(pair, &both);
  return _mm256_castpd_ps(_mm256_set1_pd(both));
}

// The pairs of lanes i, i + 1, i + 4, i + 5, ...: two pairs of floats fill a block.
template <class D>
EXPSUM_INLINE hn::Vec<D> load_pairs(D, Addresses<float> at, std::size_t i) {
  if constexpr (kBytes<D> == 32) {
    const __m256 low = _mm256_blend_ps(broadcast_pair(at[i]), broadcast_pair(at[i + 1]), 0x0C);
    const __m256 high = _mm256_blend_ps(broadcast_pair(at[i + 4]), broadcast_pair(at[i + 5]), 0xC0);
    return {_mm256_blend_ps(low, high, 0xF0)};
  } else {
    const hn::Half<D> half;
    return hn::Combine(D(), load_pairs(half, at, i + 8), load_pairs(half, at, i));
  }
}
#endif

// Column kSide, 0 or 1, of each lane's row. The compiler shares the loads between the two.
template <std::size_t kSide, class D, class T>
EXPSUM_INLINE hn::Vec<D> load_column(D d, Addresses<T> at) {
  constexpr std::size_t kLanes = hn::MaxLanes(D());
  if constexpr (kLanes == 1) {
    return hn::Set(d, at[0][kSide]);
#if EXPSUM_AVX2
  } else if constexpr (kBytes<D> >= 32 && kIsDouble<T>) {
    const auto even = load_pairs(d, at, 0);
    const auto odd = load_pairs(d, at, 1);
    return kSide == 0 ? hn::InterleaveLower(d, even, odd) : hn::InterleaveUpper(d, even, odd);
  } else if constexpr (kBytes<D> == 32) {
    return {_mm256_shuffle_ps(load_pairs(d, at, 0).raw, load_pairs(d, at, 2).raw,
                              kSide == 0 ? 0x88 : 0xDD)};
#endif
#if EXPSUM_AVX512
  } else if constexpr (kBytes<D> == 64) {
    return {_mm512_maskz_shuffle_ps(0xFFFF, load_pairs(d, at, 0).raw, load_pairs(d, at, 2).raw,
                                    kSide == 0 ? 0x88 : 0xDD)};
#endif
#if HWY_TARGET != HWY_SCALAR
  } else if constexpr (kLanes == 2) {
    const auto even = hn::LoadU(d, at[0]);
    const auto odd = hn::LoadU(d, at[1]);
    return kSide == 0 ? hn::InterleaveLower(d, even, odd) : hn::InterleaveUpper(d, even, odd);
  } else {
    const hn::Half<D> half;
    const auto low = hn::Combine(d, hn::LoadU(half, at[1]), hn::LoadU(half, at[0]));
    const auto high = hn::Combine(d, hn::LoadU(half, at[3]), hn::LoadU(half, at[2]));
    return kSide == 0 ? hn::ConcatEven(d, high, low) : hn::ConcatOdd(d, high, low);
#endif
  }
}

template <class P, std::size_t kColumns>
class RowsInMemory;

// One row of a table for each lane. The last half of the bits of `index` must be the number of a
// row; the first half is ignored. kColumns is 2, 4 or 8.
template <class D, std::size_t... I, std::size_t kColumns>
class RowsInMemory<Pack<D, I...>, kColumns> {
  using P = Pack<D, I...>;
  using T = Lane<P>;
  static constexpr std::size_t kRowBytes = kColumns * sizeof(T);
  static_assert(kColumns > 1 && std::has_single_bit(kColumns));

  // An offset has half the bits of a T: beyond 64 KiB, those of a table of floats would wrap.
  static constexpr std::uint64_t kMostRows = (std::uint64_t{1} << 4 * sizeof(T)) / kRowBytes;

 public:
  // Rows count from `first`.
  template <std::size_t kRows>
  requires(kRows <= kMostRows) EXPSUM_INLINE
      RowsInMemory(const T (&table)[kRows][kColumns], Bits<P> index, std::size_t first = 0)
      : RowsInMemory(index, table[first]) {}

  // For a table that is made at run time. One of doubles may have 4 GiB.
  EXPSUM_INLINE RowsInMemory(std::span<const T> table, Bits<P> index) requires kIsDouble<T>
      : RowsInMemory(index, table.data()) {}

  // For offsets in bytes that scalar code has found.
  EXPSUM_INLINE RowsInMemory(const T* table, const std::uint32_t (&offsets)[P::kLanes])
      : table_(table) {
    std::copy_n(offsets, P::kLanes, offsets_);
  }

  template <std::size_t kColumn>
  EXPSUM_INLINE P column() const {
#if EXPSUM_AVX512
    if constexpr (kBytes<D> == 64 && kIsDouble<T> && kColumns > 2) {
      return {load_one_of_four<kColumn % 4>(D(), addresses(I, kColumn / 4 * 4))...};
    }
#endif
    return {load_column<kColumn % 2>(D(), addresses(I, kColumn / 2 * 2))...};
  }

 private:
  EXPSUM_INLINE RowsInMemory(Bits<P> index, const T* table) : table_(table) {
    const Bits<P> offsets = shift_left<std::countr_zero(kRowBytes)>(index);
    if constexpr (P::kRegisterLanes == 1) {
      ((offsets_[I] = hn::GetLane(offsets.reg[I])), ...);
    } else {
      (spill(offsets.reg[I], offsets_ + I * P::kRegisterLanes), ...);
#if HWY_ARCH_X86
      // Loads cost less than extracting lanes from the register. But they take longer and need a
      // stack frame, which shows when a register has no others to overlap with.
      if constexpr (sizeof...(I) > 1 || (kBytes < D >> 16 && !kIsDouble<T>)) {
        asm("" : "+m"(offsets_));
      }
#endif
    }
  }

  EXPSUM_INLINE Addresses<T> addresses(std::size_t reg, std::size_t first_column) const {
    return {table_ + first_column, offsets_ + reg * P::kRegisterLanes};
  }

  // Skylake cannot forward the upper half of a 64-byte store to smaller loads, and stalls.
  static EXPSUM_INLINE void spill(hn::Vec<typename Bits<P>::Tag> offsets, BitsOf<T>* to) {
    const typename Bits<P>::Tag d;
#if EXPSUM_AVX512
    if constexpr (kBytes<D> == 64) {
      // In assembly, since compilers copy both halves to other registers first.
      auto* halves = reinterpret_cast<BitsOf<T>(*)[P::kRegisterLanes / 2]>(to);
      asm("vmovdqa64 {%t2, %0|%0, %t2}\n\tvextracti64x4 {$1, %2, %1|%1, %2, 1}"
          : "=m"(halves[0]), "=m"(halves[1])
          : "v"(offsets.raw));
      return;
    }
#endif
    hn::Store(offsets, d, to);
  }

  const T* table_;
  alignas(kBytes<D>) BitsOf<T> offsets_[P::kLanes];
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
