// Table look-ups: the one place where the targets take different routes to the same bits.
//
// Small tables live in registers and are permuted. Rows of larger ones are loaded lane by lane, two
// columns at a time, and transposed. Hardware gathers are never used: they are slower on Zen, and
// several times slower on Intel processors with the Downfall microcode.

#if defined(EXPSUM_KERNELS_LOOKUP_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_LOOKUP_INL_H
#undef EXPSUM_KERNELS_LOOKUP_INL_H
#else
#define EXPSUM_KERNELS_LOOKUP_INL_H
#endif

#include <bit>
#include <cstddef>
#include <cstdint>
#include <type_traits>

#include "pack-inl.h"

#undef EXPSUM_AVX512
#undef EXPSUM_AVX2
#undef EXPSUM_NEON
#define EXPSUM_AVX512 (HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX3)
#define EXPSUM_AVX2 (HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX2)
#define EXPSUM_NEON (HWY_ARCH_ARM_A64 && HWY_TARGET != HWY_SCALAR && HWY_TARGET != HWY_EMU128)

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class D>
inline constexpr std::size_t kBytes = hn::MaxLanes(D()) * sizeof(hn::TFromD<D>);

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
// row; the first half is ignored. kColumns is 2, 4 or 8, and a table of floats is under 64 KiB.
template <class D, std::size_t... I, std::size_t kColumns>
class RowsInMemory<Pack<D, I...>, kColumns> {
  using P = Pack<D, I...>;
  using T = Lane<P>;
  static constexpr std::size_t kRowBytes = kColumns * sizeof(T);
  static_assert(kColumns > 1 && std::has_single_bit(kColumns));

 public:
  EXPSUM_INLINE RowsInMemory(const T* table, Bits<P> index) : table_(table) {
    const Bits<P> offsets = shift_left<std::countr_zero(kRowBytes)>(index);
    if constexpr (P::kRegisterLanes == 1) {
      ((offsets_[I] = hn::GetLane(offsets.reg[I])), ...);
    } else {
      (spill(offsets.reg[I], offsets_ + I * P::kRegisterLanes), ...);
#if HWY_ARCH_X86
      // Loads cost less than extracting lanes from the register. They take longer though, which
      // shows when a long register has no others to overlap with.
      if constexpr (sizeof...(I) > 1 || kBytes<D> < 64 || !kIsDouble<T>) {
        asm("" : "+m"(offsets_));
      }
#endif
    }
  }

  template <std::size_t kColumn>
  EXPSUM_INLINE P column() const {
    const T* pairs = table_ + kColumn / 2 * 2;
    return {
        load_column<kColumn % 2>(D(), Addresses<T>{pairs, offsets_ + I * P::kRegisterLanes})...};
  }

 private:
  // Skylake cannot forward the upper half of a 64-byte store to smaller loads, and stalls.
  static EXPSUM_INLINE void spill(hn::Vec<typename Bits<P>::Tag> offsets, BitsOf<T>* to) {
    const typename Bits<P>::Tag d;
#if EXPSUM_AVX512
    if constexpr (kBytes<D> == 64) {
      const hn::Half<decltype(d)> half;
      hn::Store(opaque(hn::LowerHalf(half, offsets)), half, to);
      hn::Store(
          opaque(hn::Vec<decltype(half)>{_mm512_maskz_extracti32x8_epi32(0xFF, offsets.raw, 1)}),
          half, to + P::kRegisterLanes / 2);
      return;
    }
#endif
    hn::Store(offsets, d, to);
  }

  const T* table_;
  alignas(kBytes<D>) BitsOf<T> offsets_[P::kLanes];
};

// One column of a small table. For doubles, also the two halves of each entry on their own.
template <class T, std::size_t kRows>
struct Column {
  static constexpr std::size_t kHalves = kIsDouble<T> ? kRows : 0;

  alignas(sizeof(T) * 8) T entries[kRows]{};
  std::array<std::uint32_t, kHalves> leading{};
  std::array<std::uint32_t, kHalves> trailing{};

  template <std::size_t kColumns>
  constexpr Column(const T (&rows)[kRows][kColumns], std::size_t column) {
    for (std::size_t row = 0; row < kRows; ++row) {
      entries[row] = rows[row][column];
      if constexpr (kIsDouble<T>) {
        leading[row] = static_cast<std::uint32_t>(bits_of(entries[row]) >> 32);
        trailing[row] = static_cast<std::uint32_t>(bits_of(entries[row]));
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

// column[index mod kRows]
template <class D, class T, std::size_t kRows>
EXPSUM_INLINE hn::Vec<D> permute([[maybe_unused]] D d, const Column<T, kRows>& table,
                                 [[maybe_unused]] hn::Vec<hn::RebindToSigned<D>> index) {
  [[maybe_unused]] const T* column = table.entries;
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
    return hn::LowerHalf(d, permute(whole, table, {_mm256_castsi128_si256(index.raw)}));
  } else if constexpr (kBytes<D> == 32 && kIsDouble<T>) {
    // The only permute across a whole register moves 32-bit words: one each for the two halves.
    const hn::Repartition<std::uint32_t, D> words;
    const __m256i both = _mm256_shuffle_epi32(index.raw, 0xA0);
    const __m256i trailing =
        _mm256_permutevar8x32_epi32(hn::LoadU(words, table.trailing.data()).raw, both);
    const __m256i leading =
        _mm256_permutevar8x32_epi32(hn::LoadU(words, table.leading.data()).raw, both);
    return {_mm256_castsi256_pd(_mm256_blend_epi32(trailing, leading, 0xAA))};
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
  const auto wanted = hn::IfVecThenElse(hn::Set(d8, 7 * sizeof(T)), copied, within).raw;
  const auto* bytes = reinterpret_cast<const std::uint8_t*>(column);
  if constexpr (kIsDouble<T>) {
    return hn::BitCast(d, hn::Vec<decltype(d8)>(vqtbl4q_u8(vld1q_u8_x4(bytes), wanted)));
  } else {
    return hn::BitCast(d, hn::Vec<decltype(d8)>(vqtbl2q_u8(vld1q_u8_x2(bytes), wanted)));
  }
#else
  static_assert(kRows == 0, "this target has no permute");
#endif
}

template <class P, const auto& kTable>
struct SmallRows;

// Row (index mod the number of rows) of a table of 8 or 16 rows, for each lane.
template <class D, std::size_t... I, const auto& kTable>
struct SmallRows<Pack<D, I...>, kTable> {
  using P = Pack<D, I...>;
  static constexpr std::size_t kRows = std::size(kTable);

  Bits<P> index;

  template <std::size_t kColumn>
  EXPSUM_INLINE P column() const {
    if constexpr (kPermutes<D, kRows>) {
      return {permute(D(), kColumnOf<kTable, kColumn>, index.reg[I])...};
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

// Row (index mod the number of rows) of a table with a power of two of them, by the fastest way.
template <class P, const auto& kTable>
EXPSUM_INLINE auto look_up(Bits<P> index) {
  constexpr std::size_t kRows = std::size(kTable);
  constexpr std::size_t kColumns = std::size(kTable[0]);
  static_assert(std::has_single_bit(kRows));
  if constexpr (kPermutes<typename P::Tag, kRows> || kColumns % 2 == 1) {
    return SmallRows<P, kTable>{index};
  } else {
    return RowsInMemory<P, kColumns>(kTable[0], index & (kRows - 1));
  }
}

// The polynomial whose coefficients are columns kFirst to kLast of each lane's row.
template <std::size_t kFirst, std::size_t kLast, class P, class Rows>
EXPSUM_INLINE P row_polynomial(P x, const Rows& rows) {
  if constexpr (kFirst == kLast) {
    return rows.template column<kFirst>();
  } else {
    const P higher = row_polynomial<kFirst + 1, kLast>(x, rows);
    return mul_add(higher, x, rows.template column<kFirst>());
  }
}

// a 2^floor(exponent) in one instruction, where kHasScale holds.
template <class D>
inline constexpr bool kHasScale = kBytes<D> == 64;

#if EXPSUM_AVX512
template <class D, std::size_t... I>
EXPSUM_INLINE Pack<D, I...> scale(Pack<D, I...> a, Pack<D, I...> exponent) {
  if constexpr (kIsDouble<hn::TFromD<D>>) {
    return {hn::Vec<D>{_mm512_maskz_scalef_pd(0xFF, a.reg[I].raw, exponent.reg[I].raw)}...};
  } else {
    return {hn::Vec<D>{_mm512_maskz_scalef_ps(0xFFFF, a.reg[I].raw, exponent.reg[I].raw)}...};
  }
}
#endif

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
