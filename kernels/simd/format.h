// The layout of float and double.
#pragma once

#include <bit>
#include <concepts>
#include <cstdint>
#include <limits>
#include <type_traits>

#include "../tables/common.h"

namespace expsum::kernels {

template <class T>
using BitsOf = std::conditional_t<sizeof(T) == 8, std::int64_t, std::int32_t>;

template <class T>
constexpr BitsOf<T> bits_of(T value) {
  return std::bit_cast<BitsOf<T>>(value);
}

// A complex number in memory. std::complex would be zeroed in every buffer.
template <class T>
struct PartsOf {
  T re;
  T im;
};

template <class T>
inline constexpr bool kIsDouble = std::is_same_v<T, double>;

template <class T>
inline constexpr int kFractionBits = std::numeric_limits<T>::digits - 1;

// What adding 1 to the exponent adds to the bits.
template <class T>
inline constexpr BitsOf<T> kExponentUnit = BitsOf<T>{1} << kFractionBits<T>;

template <class T>
inline constexpr BitsOf<T> kMagnitudeMask = std::numeric_limits<BitsOf<T>>::max();

template <class T>
inline constexpr BitsOf<T> kInfinityBits = kMagnitudeMask<T> & -kExponentUnit<T>;

template <class T>
inline constexpr BitsOf<T> kQuietBit = kExponentUnit<T> / 2;

// These three work on the bits: even a signalling NaN raises no flag, and flush-to-zero has no
// effect.
template <std::floating_point T>
constexpr bool is_nan(T value) {
  return (bits_of(value) & kMagnitudeMask<T>) > kInfinityBits<T>;
}

constexpr bool is_positive_and_finite(double value) {
  return bits_of(value) > 0 && bits_of(value) < kInfinityBits<double>;
}

// Whether it is 0, positive or +inf.
constexpr bool is_width(double value) {
  return (bits_of(value) >= 0 && !is_nan(value)) || bits_of(value) == bits_of(-0.0);
}

// 2^exponent, for the exponent of a normal number.
template <class T>
constexpr T power_of_two(int exponent) {
  return std::bit_cast<T>(bits_of(T{1}) + exponent * kExponentUnit<T>);
}

// Adding this rounds a small number to an integer, which the last bits of the sum then hold.
template <class T>
inline constexpr T kRounder = T{1.5} * power_of_two<T>(kFractionBits<T>);

// Values near the ends of the exponent range are handled times 2^±kHeadroom.
template <class T>
inline constexpr int kHeadroom = Constants<T>::kHeadroom;

// Below kTiny a function is constant or linear to the last bit. From there on, no power that a
// kernel forms of its argument is subnormal.
template <class T>
inline constexpr T kTiny = power_of_two<T>(kIsDouble<T> ? -200 : -30);

template <class T>
inline constexpr T kLargest = std::numeric_limits<T>::max();

template <class T>
inline constexpr T kSmallestNormal = std::numeric_limits<T>::min();

}  // namespace expsum::kernels
