// What a kernel is, and how it tells ordinary input from the rest.
//
// A kernel is a struct with
//   Range<T> ordinary() const;
//   template <Input, class P> P evaluate(P x) const;
// evaluate<Input::kOrdinary> may assume that every lane lies in ordinary(). evaluate<Input::kAny>
// takes all but a signalling NaN, and gives an ordinary lane the same bits. In a lane that holds a
// NaN it may return anything, but raises no flag. Neither multiplies by a subnormal number or
// rounds a product to one: on Intel processors that takes over a hundred cycles.

#if defined(EXPSUM_KERNELS_SIMD_INPUT_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SIMD_INPUT_INL_H
#undef EXPSUM_KERNELS_SIMD_INPUT_INL_H
#else
#define EXPSUM_KERNELS_SIMD_INPUT_INL_H
#endif

#include <cstdint>

#include "pack-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

enum class Input { kOrdinary, kAny };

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

template <class D, std::size_t... I>
EXPSUM_INLINE bool all_within(Pack<D, I...> x, Range<hn::TFromD<D>> range) {
  using T = hn::TFromD<D>;
  const hn::RebindToSigned<D> di;
  const BitsOf<T> first = (bits_of(range.lower) + kTrailingBits<T>)&~kTrailingBits<T>;
  const BitsOf<T> end = bits_of(range.upper) & ~kTrailingBits<T>;
  const auto distance = bits(range.signs == Signs::kBoth ? abs(x) : x) - first;
  const auto last = hn::Set(di, end - first - 1);
  auto farthest = last;
  ((farthest = max_words(di, farthest, distance.reg[I])), ...);
  return end > first && hn::AllTrue(di, hn::Eq(farthest, last));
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

// |x|, kept between kTiny and about upper unless x is known to be ordinary.
template <Input kInput, class P>
EXPSUM_INLINE P magnitude(P x, Lane<P> upper) {
  if constexpr (kInput == Input::kOrdinary) {
    return abs(x);
  } else {
    return clamp_magnitude(x, kTiny<Lane<P>>, upper);
  }
}

// Whether |x| < bound. False for a NaN.
template <class P>
EXPSUM_INLINE auto is_below(P x, Lane<P> bound) {
  return bits(abs(x)) < bits_of(bound);
}

template <class P>
EXPSUM_INLINE auto is_finite(P x) {
  return bits(abs(x)) < kInfinityBits<Lane<P>>;
}

template <class P>
EXPSUM_INLINE auto is_nan(P x) {
  return bits(abs(x)) > kInfinityBits<Lane<P>>;
}

template <class P>
EXPSUM_INLINE auto is_plus_infinity(P x) {
  return bits(x).equals(kInfinityBits<Lane<P>>);
}

template <class P>
EXPSUM_INLINE P infinity() {
  return from_bits(Bits<P>(kInfinityBits<Lane<P>>));
}

template <class P>
EXPSUM_INLINE P quiet_nan() {
  return from_bits(Bits<P>(kInfinityBits<Lane<P>> | kQuietBit<Lane<P>>));
}

// Raises the flags without a branch, which scattered bad input would make hard to predict.
EXPSUM_INLINE void raise_flags(bool divide_by_zero, bool invalid) {
  const volatile float divisor = static_cast<float>(!divide_by_zero);
  const volatile float both = static_cast<float>(!invalid);
  [[maybe_unused]] const volatile float quotients = 1 / divisor + both / both;
}

// y, but `infinity` at a pole and a NaN outside the domain, with the flags of C's Annex F.
template <class P, class M>
EXPSUM_INLINE P with_domain_errors(P y, P x, M pole, Like<P> infinity, M outside) {
  raise_flags(any(pole), any(outside & !is_nan(x)));
  return select(outside, quiet_nan<P>(), select(pole, infinity, y));
}

// x, but with no signalling NaN, on which any arithmetic would raise the invalid flag.
template <class P>
EXPSUM_INLINE P quieted(P x) {
  return from_bits(bits(x) | only_if(is_nan(x), Bits<P>(kQuietBit<Lane<P>>)));
}

template <class Kernel, class P>
EXPSUM_INLINE P evaluate_any(const Kernel& kernel, P x) {
  const P quiet = quieted(x);
  return select(is_nan(x), quiet, kernel.template evaluate<Input::kAny>(quiet));
}

template <class Kernel, class P>
EXPSUM_INLINE P evaluate(const Kernel& kernel, P x) {
  if (HWY_LIKELY(all_within(x, kernel.ordinary()))) {
    return kernel.template evaluate<Input::kOrdinary>(x);
  }
  return evaluate_any(kernel, x);
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
