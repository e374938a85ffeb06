// Tables small enough to live in registers, where a permute reads a column for all lanes at once.

#if defined(EXPSUM_KERNELS_SIMD_PERMUTE_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SIMD_PERMUTE_INL_H
#undef EXPSUM_KERNELS_SIMD_PERMUTE_INL_H
#else
#define EXPSUM_KERNELS_SIMD_PERMUTE_INL_H
#endif

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>

#include "pack-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// One column of a small table. For doubles, also the two halves of each entry on their own.
template <class T, std::size_t kRows>
struct Column {
  static constexpr std::size_t kHalves = kIsDouble<T> ? kRows : 0;

  alignas(sizeof(T) * 8) T entries[kRows]{};
  std::array<std::uint32_t, kHalves> leading{};
  std::array<std::uint32_t, kHalves> trailing{};
  bool is_short = true;  // Whether all trailing halves are 0.
  bool repeats = true;   // Whether the first 16 bytes fill it.

  template <std::size_t kColumns>
  constexpr Column(const T (&rows)[kRows][kColumns], std::size_t column) {
    for (std::size_t row = 0; row < kRows; ++row) {
      entries[row] = rows[row][column];
      repeats = repeats && bits_of(entries[row]) == bits_of(entries[row % (16 / sizeof(T))]);
      if constexpr (kIsDouble<T>) {
        leading[row] = static_cast<std::uint32_t>(bits_of(entries[row]) >> 32);
        trailing[row] = static_cast<std::uint32_t>(bits_of(entries[row]));
        is_short = is_short && trailing[row] == 0;
      }
    }
  }
};

template <const auto& kTable, std::size_t kColumn>
inline constexpr Column kColumnOf{kTable, kColumn};

// Whether permute() is the fast way to a column of kRows entries.
template <class D, std::size_t kRows>
inline constexpr bool kPermutes = (kBytes<D> == 64 && kRows <= 16) ||
                                  ((EXPSUM_AVX2 || EXPSUM_NEON) && kBytes<D> >= 16 && kRows == 8);

#if EXPSUM_AVX2
// AVX2's only permute across a whole register moves 32-bit words: one for each half of a double.
template <const auto& kColumn>
EXPSUM_INLINE __m256i permute_halves(__m256i index) {
  const auto half = [](const auto& words, __m256i at) {
    return _mm256_permutevar8x32_epi32(
        _mm256_loadu_si256(reinterpret_cast<const __m256i*>(words.data())), at);
  };
  if constexpr (kColumn.is_short) {  // The trailing halves get the first entry's leading one.
    const __m256i leading = half(kColumn.leading, _mm256_slli_epi64(index, 32));
    return kColumn.leading[0] == 0 ? leading
                                   : _mm256_blend_epi32(_mm256_setzero_si256(), leading, 0xAA);
  } else {
    const __m256i both = _mm256_shuffle_epi32(index, 0xA0);
    return _mm256_blend_epi32(half(kColumn.trailing, both), half(kColumn.leading, both), 0xAA);
  }
}
#endif

// kColumn[index mod the number of rows]
template <const auto& kColumn, class D>
EXPSUM_INLINE hn::Vec<D> permute([[maybe_unused]] D d,
                                 [[maybe_unused]] hn::Vec<hn::RebindToSigned<D>> index) {
  using T = hn::TFromD<D>;
  [[maybe_unused]] constexpr std::size_t kRows = std::size(kColumn.entries);
  [[maybe_unused]] const T* column = kColumn.entries;
#if EXPSUM_AVX512
  if constexpr (kBytes<D> == 64 && kRows == 16) {
    return {_mm512_permutex2var_pd(_mm512_load_pd(column), index.raw, _mm512_load_pd(column + 8))};
  } else if constexpr (kBytes<D> == 64 && kIsDouble<T>) {
    return {_mm512_maskz_permutexvar_pd(0xFF, index.raw, _mm512_load_pd(column))};
  } else if constexpr (kBytes<D> == 64) {
    const __m512 twice = _mm512_maskz_broadcast_f32x8(0xFFFF, _mm256_load_ps(column));
    return {_mm512_maskz_permutexvar_ps(0xFFFF, index.raw, twice)};
  }
#endif
#if EXPSUM_AVX2
  if constexpr (kBytes<D> == 16) {
    const hn::Twice<D> whole;
    return hn::LowerHalf(d, permute<kColumn>(whole, {_mm256_castsi128_si256(index.raw)}));
  } else if constexpr (kBytes<D> == 32 && kIsDouble<T> && kColumn.repeats) {
    return {_mm256_permutevar_pd(_mm256_load_pd(column), hn::Add(index, index).raw)};
  } else if constexpr (kBytes<D> == 32 && kIsDouble<T>) {
    return {_mm256_castsi256_pd(permute_halves<kColumn>(index.raw))};
  } else if constexpr (kBytes<D> == 32 && kColumn.repeats) {  // Twice as fast on Zen.
    return {_mm256_permutevar_ps(_mm256_load_ps(column), index.raw)};
  } else if constexpr (kBytes<D> == 32) {
    return {_mm256_permutevar8x32_ps(_mm256_load_ps(column), index.raw)};
  }
#elif EXPSUM_NEON
  // TBL takes byte numbers: copy the number of each entry's first byte to all its bytes, and count.
  const hn::Repartition<std::uint8_t, D> d8;
  const auto count = hn::Iota(d8, 0);
  const auto within = hn::And(count, hn::Set(d8, sizeof(T) - 1));
  const auto first = hn::BitCast(d8, hn::ShiftLeft<std::countr_zero(sizeof(T))>(index));
  const auto copied = hn::TableLookupBytes(first, hn::Sub(count, within));
  const auto rows = hn::Set(d8, kColumn.repeats ? 16 - sizeof(T) : 7 * sizeof(T));
  const auto wanted = hn::IfVecThenElse(rows, copied, within).raw;
  const auto* bytes = reinterpret_cast<const std::uint8_t*>(column);
  if constexpr (kColumn.repeats) {
    return hn::BitCast(d, hn::Vec<decltype(d8)>(vqtbl1q_u8(vld1q_u8(bytes), wanted)));
  } else if constexpr (kIsDouble<T>) {
    return hn::BitCast(d, hn::Vec<decltype(d8)>(vqtbl4q_u8(vld1q_u8_x4(bytes), wanted)));
  } else {
    return hn::BitCast(d, hn::Vec<decltype(d8)>(vqtbl2q_u8(vld1q_u8_x2(bytes), wanted)));
  }
#else
  static_assert(kRows == 0, "this target has no permute");
#endif
}

// With its table in memory, AVX2's permute of floats takes Zen twice as long. The registers of a
// pack can share one load of each column instead, which pays where a kernel has a register to
// spare.
enum class Loads { kAny, kShared };

template <class P, const auto& kTable, Loads kLoads = Loads::kAny>
struct SmallRows;

// Row (index mod the number of rows) of a table of 8 or 16 rows, for each lane.
template <class D, std::size_t... I, const auto& kTable, Loads kLoads>
struct SmallRows<Pack<D, I...>, kTable, kLoads> {
  using P = Pack<D, I...>;
  static constexpr std::size_t kRows = std::size(kTable);

  Bits<P> index;

  template <std::size_t kColumn>
  EXPSUM_INLINE P column() const {
#if EXPSUM_AVX2 && !EXPSUM_AVX512
    if constexpr (kLoads == Loads::kShared && sizeof...(I) > 1 && kBytes<D> == 32) {
      // The unused index keeps a compiler from moving the load out of the loop, and back to memory.
      __m256 entries;
      asm("vmovaps {%1, %0|%0, %1}"
          : "=x"(entries)
          : "m"(kColumnOf<kTable, kColumn>.entries), "x"(index.reg[0].raw));
      return {hn::Vec<D>{_mm256_permutevar8x32_ps(entries, index.reg[I].raw)}...};
    }
#endif
    if constexpr (kPermutes<D, kRows>) {
      return {permute<kColumnOf<kTable, kColumn>>(D(), index.reg[I])...};
    } else {
      return {from_memory<kColumn>(index.reg[I])...};
    }
  }

 private:
  template <std::size_t kColumn>
  static EXPSUM_INLINE hn::Vec<D> from_memory(hn::Vec<hn::RebindToSigned<D>> rows) {
    constexpr std::size_t kLanes = P::kRegisterLanes;
    BitsOf<Lane<P>> row[kLanes];
    Lane<P> entries[kLanes];
    hn::StoreU(rows, hn::RebindToSigned<D>(), row);
    for (std::size_t i = 0; i < kLanes; ++i) {
      entries[i] = kTable[static_cast<std::size_t>(row[i]) % kRows][kColumn];
    }
    return kLanes == 1 ? hn::Set(D(), entries[0]) : hn::LoadU(D(), entries);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
