// What the screens and their callers agree on.
//
// An element of a call is its arguments x and y and its result. For one argument, y is x. It is
// *suspect* if the result is no normal number, or x is tiny or not finite.
#pragma once

#include <cstddef>

#include "../simd/format.h"

namespace expsum::kernels {

// With 1 added to its exponent, a tiny or not finite number has none of these bits.
template <class T>
inline constexpr BitsOf<T> kUsualBits = BitsOf<T>{3} << (8 * sizeof(T) - 3);

// The least size that is not tiny: 2^-64 for float, and 2^-512 for double.
template <class T>
inline constexpr BitsOf<T> kLeastUsual = (kUsualBits<T> & -kUsualBits<T>)-kExponentUnit<T>;

template <class T>
constexpr bool is_suspect(T x, T result) {
  using Unsigned = std::make_unsigned_t<BitsOf<T>>;
  const auto raised = [](T value) { return std::bit_cast<Unsigned>(value) + kExponentUnit<T>; };
  return (raised(x) & kUsualBits<T>) == 0 ||
         (raised(result) & (kInfinityBits<T> - kExponentUnit<T>)) == 0;
}

// Normal, subnormal, zero, infinite and NaN: for complex numbers, and three arguments or more.
inline constexpr std::size_t kPartClasses = 5;

// The numbers whose bits lie between these, inclusive. They have one sign.
template <class T>
struct BitRange {
  BitsOf<T> first;
  BitsOf<T> last;

  bool operator==(const BitRange&) const = default;
  [[nodiscard]] bool holds(BitsOf<T> bits) const { return first <= bits && bits <= last; }
};

// A set of elements.
template <class T>
struct Box {
  BitRange<T> x;
  BitRange<T> size_of_y;
  BitRange<T> result;
};

template <class T>
struct Elements {
  const T* x;
  const T* y;
  T* results;
  std::size_t count;
};

// The least and the greatest of some finite arguments, and of 0.
template <class T>
struct Extremes {
  T least = 0;
  T greatest = 0;
};

}  // namespace expsum::kernels
