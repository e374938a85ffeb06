// Numbers with about 100 bits and an exponent that never runs out, for error bounds and for the
// coefficients that users get. They are the same on every machine, which long double is not, and
// flush-to-zero has no effect on them.
#pragma once

#include <compare>

#include "kernels/core/double_double.h"

namespace expsum::detail {

using kernels::DoubleDouble;

class Wide {
 public:
  Wide(double value = 0) : Wide(DoubleDouble(value), 0) {}
  Wide(DoubleDouble value, int exponent = 0);  // value 2^exponent

  // The nearest double.
  explicit operator double() const;

  friend Wide operator-(Wide a) { return {-a.fraction_, a.exponent_}; }
  friend Wide operator+(Wide a, Wide b);
  friend Wide operator-(Wide a, Wide b) { return a + -b; }
  friend Wide operator*(Wide a, Wide b);
  friend Wide operator/(Wide a, Wide b);
  Wide& operator+=(Wide b) { return *this = *this + b; }
  Wide& operator*=(Wide b) { return *this = *this * b; }

  friend std::partial_ordering operator<=>(Wide a, Wide b);
  friend bool operator==(Wide a, Wide b) { return std::is_eq(a <=> b); }

  friend Wide abs(Wide a) { return a.fraction_.high < 0 ? -a : a; }
  friend bool is_infinite(Wide a);

  // floor(log2 |value|), or 0 for a zero.
  [[nodiscard]] int exponent() const { return exponent_; }

  // The value must be within the range of normal doubles, or too small to matter.
  [[nodiscard]] DoubleDouble narrowed() const;

 private:
  [[nodiscard]] bool is_ordinary() const;

  DoubleDouble fraction_;  // 1 <= |high| < 2, or else 0, infinite or a NaN.
  int exponent_ = 0;
};

Wide pow(Wide base, int exponent);  // For exponent >= 0.
Wide exp(Wide a);

// To about 50 bits and many times faster: enough for a bound.
Wide rough_exp(Wide a);

}  // namespace expsum::detail
