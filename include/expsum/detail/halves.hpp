// The two formats of 16 bits, and the arrays of them that <expsum/half.hpp> accepts.
#pragma once

#include <bit>
#include <concepts>
#include <cstdint>
#include <expsum/detail/span.hpp>
#include <limits>
#include <span>
#include <type_traits>

namespace expsum::detail {

// A number with a sign, 15 - kFraction bits of exponent, and kFraction of fraction. Its conversions
// work on the bits. So they raise no flag, and ignore the rounding mode and flush-to-zero.
template <int kFraction>
struct Half {
  static constexpr std::uint16_t kSize = 0x7FFF;
  static constexpr std::uint16_t kSmallestNormal = 1 << kFraction;
  static constexpr std::uint16_t kInfinity = kSize & -kSmallestNormal;
  static constexpr std::uint16_t kQuiet = kSmallestNormal / 2;

  std::uint16_t bits;

  Half() = default;

  /// The nearest to x. A tie goes to the even one.
  constexpr explicit Half(float x) : bits(nearest(x)) {}
  constexpr explicit Half(double x) : bits(nearest(x)) {}
  constexpr explicit Half(std::integral auto x) : Half(static_cast<double>(x)) {}

  static constexpr Half from_bits(std::uint16_t word) { return std::bit_cast<Half>(word); }

  /// It is exact. A NaN becomes quiet.
  constexpr operator float() const { return widened<float>(); }

  template <class T>
  [[nodiscard]] constexpr T widened() const {
    using Word = WordOf<T>;
    constexpr Word kTheirInfinity = std::bit_cast<Word>(std::numeric_limits<T>::infinity());
    const Word size = bits & kSize;
    Word wide = (size << kDropped<T>)+(Word{kBiasGap<T>} << kTheirFraction<T>);
    if constexpr (kBiasGap<T> != 0) {
      constexpr T kUnit = std::bit_cast<T>(Word{kBiasGap<T> + 1 - kFraction} << kTheirFraction<T>);
      const T product = static_cast<T>(bits & kSize) * kUnit;
      wide ^= only_if(size < kSmallestNormal, wide ^ std::bit_cast<Word>(product));
    }
    wide |= only_if(size >= kInfinity, kTheirInfinity) |
            only_if(size > kInfinity, Word{kQuiet} << kDropped<T>);
    return std::bit_cast<T>(wide | (bits ^ size) << (8 * sizeof(T) - 16));
  }

 private:
  template <class T>
  using WordOf = std::conditional_t<sizeof(T) == 8, std::uint64_t, std::uint32_t>;
  template <class T>
  static constexpr int kTheirFraction = std::numeric_limits<T>::digits - 1;
  template <class T>
  static constexpr int kDropped = kTheirFraction<T> - kFraction;
  template <class T>
  static constexpr int kBiasGap = std::numeric_limits<T>::max_exponent - (1 << (14 - kFraction));

  // Without a branch, so that loops over the conversions are vectorised.
  template <class Word>
  static constexpr Word only_if(bool holds, Word word) {
    return (Word{0} - holds) & word;
  }

  template <class T>
  static constexpr std::uint16_t nearest(T x) {
    using Word = WordOf<T>;
    const Word size = std::bit_cast<Word>(x) << 1 >> 1;
    // The binades that x lies below our normal numbers, and its bits with our exponent.
    const int below = kBiasGap<T> + 1 - static_cast<int>(size >> kTheirFraction<T>);
    const int lost = below < 0 || kBiasGap<T> == 0 ? 0 : below;
    const Word ours = size - (static_cast<Word>(kBiasGap<T> - lost) << kTheirFraction<T>);
    const int shift = kDropped<T> + (lost < kFraction + 2 ? lost : kFraction + 2);
    const Word rounded = (ours + (Word{1} << (shift - 1)) - 1 + (ours >> shift & 1)) >> shift;
    const Word nan = kInfinity | kQuiet | (size >> kDropped<T> & kSize);
    const bool is_nan = size > std::bit_cast<Word>(std::numeric_limits<T>::infinity());
    const Word sign = (std::bit_cast<Word>(x) ^ size) >> (8 * sizeof(T) - 16);
    const Word limited = rounded < kInfinity ? rounded : kInfinity;
    return static_cast<std::uint16_t>(sign | (is_nan ? nan : limited));
  }
};

using Float16 = Half<10>;
using BFloat16 = Half<7>;

// Type is ours for the format of T.
template <class T>
struct FormatOf {};

template <class T>
requires requires { typename FormatOf<T>::Type; }
struct FormatOf<const T> {
  using Type = const typename FormatOf<T>::Type;
};

template <int kFraction>
struct FormatOf<Half<kFraction>> {
  using Type = Half<kFraction>;
};

// Before version 13, GCC has _Float16 in C++ only on x86.
#if defined(__FLT16_MAX__) && \
    (defined(__SSE2__) || (!defined(__i386__) && (defined(__clang__) || __GNUC__ >= 13)))
#define EXPSUM_HAS_FLOAT16 1
__extension__ template <>
struct FormatOf<_Float16> : FormatOf<Float16> {};
#endif

#if (defined(__SSE2__) || defined(__aarch64__)) && \
    (defined(__BFLT16_MAX__) || (defined(__clang__) && __clang_major__ >= 17))
#define EXPSUM_HAS_BFLOAT16 1
template <>
struct FormatOf<__bf16> : FormatOf<BFloat16> {};
#endif

template <class T>
concept AnyHalf = requires {
  typename FormatOf<T>::Type;
};

// The library reads and writes these elements as bytes.
template <AnyHalf T>
auto as_ours(std::span<T> array) {
  return std::span(reinterpret_cast<typename FormatOf<T>::Type*>(array.data()), array.size());
}

// The elements of a container or a plain array, const if Like is.
template <class C, class Like = void>
using ElementOf =
    std::conditional_t<std::is_const_v<Like>,
                       const std::remove_cvref_t<decltype(*std::data(std::declval<C&>()))>,
                       std::remove_cvref_t<decltype(*std::data(std::declval<C&>()))>>;

// As Span<H>, but for elements of any type with the format of H.
template <class H>
class Halves {
 public:
  template <class C, class T = ElementOf<C, H>>
  requires(std::same_as<typename FormatOf<T>::Type, H>&& std::convertible_to<C, Span<T>>)
      // NOLINTNEXTLINE(bugprone-forwarding-reference-overload): a Halves has no data().
      Halves(C&& array)
      : elements_(as_ours(*Span<T>(std::forward<C>(array)))) {}

  // For {start, length} and {start, end}.
  template <class T, class End>
  requires std::convertible_to<typename FormatOf<T>::Type*, H*> Halves(T* start, End end)
      : elements_(as_ours(*Span<T>(start, end))) {}

  std::span<H> operator*() const { return elements_; }

 private:
  std::span<H> elements_;
};

}  // namespace expsum::detail
