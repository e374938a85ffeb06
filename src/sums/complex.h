// Complex numbers of Wide parts, which std::complex does not take.
#pragma once

#include <algorithm>
#include <cmath>

#include "src/sums/precise.h"
#include "src/sums/wide.h"

namespace expsum::detail {

struct Complex {
  Wide real = 0;
  Wide imaginary = 0;

  bool operator==(const Complex&) const = default;
  Complex operator-() const { return {-real, -imaginary}; }
  Complex operator*(Wide b) const { return {real * b, imaginary * b}; }
  Complex operator*(Complex b) const {
    return {real * b.real - imaginary * b.imaginary, real * b.imaginary + imaginary * b.real};
  }
  Complex operator/(Complex b) const {
    return *this * Complex{b.real, -b.imaginary} *
           (1 / (b.real * b.real + b.imaginary * b.imaginary));
  }
};

inline Complex exponential(Complex z) {
  // Far beyond this angle no digit of the number of turns is left.
  constexpr double kMostTurns = 0x1p100;
  DoubleDouble turns =
      std::clamp<Wide>(z.imaginary / (2 * precise::kPi), -kMostTurns, kMostTurns).narrowed();
  turns = turns - std::round(turns.high);
  turns = turns - std::round(turns.high);
  const auto [cosine, sine] = precise::angle(turns * (2 * precise::kPi));
  return Complex{cosine, abs(z.imaginary) < 0x1p-100 ? z.imaginary : sine} * exp(z.real);
}

}  // namespace expsum::detail
