// Tests and clamps of whole packs, done on the bits so that a NaN raises no flag.

#if defined(EXPSUM_KERNELS_SIMD_RANGE_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SIMD_RANGE_INL_H
#undef EXPSUM_KERNELS_SIMD_RANGE_INL_H
#else
#define EXPSUM_KERNELS_SIMD_RANGE_INL_H
#endif

#include <bit>
#include <cstdint>

#include "pack-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

enum class Signs { kBoth, kPositive };

// The numbers with lower <= |x| < upper, to a precision of 20 bits. It may be empty.
template <class T>
struct Range {
  T lower;
  T upper;
  Signs signs = Signs::kBoth;
};

// Range tests and clamps look at the leading 32 bits of a lane: every target has fast instructions
// for those, and as integer instructions they raise no flag.
template <class T>
inline constexpr BitsOf<T> kTrailingBits = kIsDouble<T> ? BitsOf<T>(0xFFFF'FFFF) : 0;

#if HWY_TARGET == HWY_SCALAR
template <class D>
using Words = hn::RebindToUnsigned<D>;
#else
template <class D>
using Words = hn::Repartition<std::uint32_t, D>;
#endif

template <class D, class V>
EXPSUM_INLINE V max_words(D d, V a, V b) {
  return hn::BitCast(d, hn::Max(hn::BitCast(Words<D>(), a), hn::BitCast(Words<D>(), b)));
}

template <class D, class V>
EXPSUM_INLINE V min_words(D d, V a, V b) {
  return hn::BitCast(d, hn::Min(hn::BitCast(Words<D>(), a), hn::BitCast(Words<D>(), b)));
}

// A single value is tested in an integer register, where the constants are part of the
// instructions.
template <class P>
inline constexpr bool kTestsInIntegers = P::kLanes == 1;

template <class D, std::size_t... I>
EXPSUM_INLINE bool all_within(Pack<D, I...> x, Range<hn::TFromD<D>> range) {
  using T = hn::TFromD<D>;
  const hn::RebindToSigned<D> di;
  const BitsOf<T> first = (bits_of(range.lower) + kTrailingBits<T>)&~kTrailingBits<T>;
  const BitsOf<T> end = bits_of(range.upper) & ~kTrailingBits<T>;
  if (end <= first) {
    return false;
  }
  if constexpr (kTestsInIntegers<Pack<D, I...>>) {
    constexpr int kTrailing = kIsDouble<T> ? 32 : 0;
    const int sign = range.signs == Signs::kBoth ? 1 : 0;  // It is shifted out.
    const auto leading = [sign](BitsOf<T> a) {
      return static_cast<std::uint32_t>(a >> kTrailing) << sign;
    };
    return leading(bits_of(hn::GetLane(x.reg[0]))) - leading(first) < leading(end) - leading(first);
  }
  const auto word = bits(range.signs == Signs::kBoth ? abs(x) : x);
  if constexpr (sizeof...(I) == 1) {  // Moves the range to the top of the signed integers.
    constexpr BitsOf<T> kTop = kMagnitudeMask<T>;
    const auto moved = word + (kTop - end + 1);
    return hn::AllTrue(di, (moved > kTop - (end - first)).reg[0]);
  }
  const auto distance = word - first;
  const auto last = hn::Set(di, end - first - 1);
  auto farthest = last;
  ((farthest = max_words(di, farthest, distance.reg[I])), ...);
  return hn::AllTrue(di, hn::Eq(farthest, last));
}

// The numbers with upper 2^-binades <= |x| < upper, where binades is a power of two. Such a range
// takes half the instructions to test.
template <class T>
struct Window {
  T upper;
  int binades = kIsDouble<T> ? 128 : 32;
  Signs signs = Signs::kBoth;
};

// Whether no lane of `word` has any of the leading bits in `wanted`. AVX2's test instruction saves
// two others, but in the loops over packs it makes GCC spill more.
template <bool kIsLone, class D>
EXPSUM_INLINE bool has_none(D d, hn::Vec<D> word, hn::TFromD<D> wanted) {
  const auto all = hn::Set(d, wanted);
#if EXPSUM_AVX512
  if constexpr (kBytes<D> == 64) {
    return _mm512_test_epi32_mask(word.raw, all.raw) == 0;
  }
#endif
#if EXPSUM_AVX2
  if constexpr (kIsLone && kBytes<D> == 32) {
    return _mm256_testz_si256(word.raw, all.raw) != 0;
  } else if constexpr (kIsLone && kBytes<D> == 16) {
    return _mm_testz_si128(word.raw, all.raw) != 0;
  }
#endif
  return hn::AllTrue(d, hn::Eq(hn::And(word, all), hn::Zero(d)));
}

// Whether all lanes of all the packs lie in it.
template <class D, std::size_t... I, class... More>
EXPSUM_INLINE bool all_within(Pack<D, I...> x, Window<hn::TFromD<D>> window, More... more) {
  using T = hn::TFromD<D>;
  const BitsOf<T> width = window.binades * kExponentUnit<T>;
  const BitsOf<T> first = bits_of(window.upper) - width;
  if constexpr (kTestsInIntegers<Pack<D, I...>>) {
    const Range<T> range = {std::bit_cast<T>(first), window.upper, window.signs};
    return (all_within(x, range) && ... && all_within(more, range));
  }
  const auto distance = ((bits(x) - first) | ... | (bits(more) - first));
  auto merged = distance.reg[0];
  ((merged = I == 0 ? merged : hn::Or(merged, distance.reg[I])), ...);
  return has_none<sizeof...(I) == 1>(
      hn::RebindToSigned<D>(), merged,
      window.signs == Signs::kBoth ? -width & kMagnitudeMask<T> : -width);
}

// Whether no lane has the sign bit and a magnitude of `size` or more. size has at most 20 bits.
template <class D, std::size_t... I>
EXPSUM_INLINE bool all_above_minus(Pack<D, I...> x, hn::TFromD<D> size) {
  const hn::RebindToSigned<D> di;
  const auto last = hn::Set(di, bits_of(-size) - 1);
  auto farthest = last;
  ((farthest = max_words(di, farthest, hn::BitCast(di, x.reg[I]))), ...);
  return hn::AllTrue(di, hn::Eq(farthest, last));
}

// |x|, moved to about lower or upper where it lies outside them or is a NaN. What the last 32 bits
// of a moved double are depends on the target, so a kernel's result must not depend on them.
template <class D, std::size_t... I>
EXPSUM_INLINE Pack<D, I...> clamp_magnitude(Pack<D, I...> x, hn::TFromD<D> lower,
                                            hn::TFromD<D> upper) {
  using T = hn::TFromD<D>;
  const hn::RebindToSigned<D> di;
  const auto least = hn::BitCast(D(), hn::Set(di, bits_of(lower) & ~kTrailingBits<T>));
  const auto most = hn::BitCast(D(), hn::Set(di, bits_of(upper) | kTrailingBits<T>));
  const auto a = abs(x);
  return {opaque(min_words(D(), max_words(D(), a.reg[I], least), most))...};
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
