// Scalar arithmetic to about 104 bits, for setting kernels up. It uses only operations that IEEE
// 754 rounds correctly, and no FMA, so it gives the same bits on every machine.
#pragma once

#include <bit>
#include <cstdint>

#include "../simd/format.h"

namespace expsum::kernels {

// high + low, where high is that sum rounded. Products need both factors below 2^995.
struct DoubleDouble {
  double high = 0;
  double low = 0;

  constexpr DoubleDouble(double first = 0, double second = 0) : high(first), low(second) {}

  static constexpr DoubleDouble sum(double a, double b) {
    const double total = a + b;
    const double b_part = total - a;
    return {total, (a - (total - b_part)) + (b - b_part)};
  }

  static constexpr DoubleDouble product(double a, double b) {
    const double total = a * b;
    const auto [a1, a2] = halves(a);
    const auto [b1, b2] = halves(b);
    return {total, ((a1 * b1 - total) + a1 * b2 + a2 * b1) + a2 * b2};
  }

 private:
  static constexpr DoubleDouble halves(double a) {
    const double spread = a * (0x1p27 + 1);
    const double leading = spread - (spread - a);
    return {leading, a - leading};
  }
};

constexpr DoubleDouble operator-(DoubleDouble a) { return {-a.high, -a.low}; }

constexpr DoubleDouble operator+(DoubleDouble a, DoubleDouble b) {
  const DoubleDouble high = DoubleDouble::sum(a.high, b.high);
  const DoubleDouble low = DoubleDouble::sum(a.low, b.low);
  const DoubleDouble partial = DoubleDouble::sum(high.high, high.low + low.high);
  return DoubleDouble::sum(partial.high, partial.low + low.low);
}

constexpr DoubleDouble operator-(DoubleDouble a, DoubleDouble b) { return a + -b; }

constexpr DoubleDouble operator*(DoubleDouble a, DoubleDouble b) {
  const DoubleDouble leading = DoubleDouble::product(a.high, b.high);
  return DoubleDouble::sum(leading.high, leading.low + (a.high * b.low + a.low * b.high));
}

constexpr DoubleDouble operator/(DoubleDouble a, DoubleDouble b) {
  const double first = a.high / b.high;
  return DoubleDouble::sum(first, (a - b * first).high / b.high);
}

// value = reduced 4^half_exponent, with reduced in [1, 4).
struct EvenSplit {
  double reduced;
  int half_exponent;
};

// For a positive finite value. Works on the bits, so that flush-to-zero mode has no effect.
constexpr EvenSplit split_even_exponent(double value) {
  int offset = 0;
  if (bits_of(value) < kExponentUnit<double>) {
    value = static_cast<double>(bits_of(value));
    offset = -1074 / 2;
  }
  const auto half =
      static_cast<int>((bits_of(value) - bits_of(1.0)) >> (kFractionBits<double> + 1));
  return {std::bit_cast<double>(bits_of(value) - kExponentUnit<double> * 2 * half), half + offset};
}

}  // namespace expsum::kernels
