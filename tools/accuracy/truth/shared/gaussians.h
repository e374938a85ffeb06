// What the truths of erf's family share.
#pragma once

#include "tools/accuracy/truth/shared/common.h"

namespace expsum::accuracy::truth {

inline constexpr double kFar = 1e4;  // Beyond this, erfc leaves MPFR's default exponent range.

inline Big root_pi() { return sqrt(Big::pi()); }

template <class R>
inline constexpr R kSlope = 2 * std::numbers::inv_sqrtpi_v<R>;

// The leading 24 bits of a, whose products with each other are exact.
template <class R>
R leading(R a) {
  const R spread = a * (R{1} + R{0x1p-24} * 2 / std::numeric_limits<R>::epsilon());
  return spread - (spread - a);
}

// exp(x² / divisor), without the rounding of the exponent.
template <class R>
R exp_square(R x, R divisor) {
  const R quotient = leading(x * x / divisor);
  const R x1 = leading(x);
  const R d1 = leading(divisor);
  const R remainder = (x1 * x1 - quotient * d1) + (x - x1) * (x + x1) - quotient * (divisor - d1);
  return std::abs(quotient) < 1e4 ? std::exp(quotient) * std::exp(remainder / divisor)
                                  : std::exp(quotient);
}

// Φ(x), without the rounding of x / √2.
template <class R>
R cdf(R x) {
  const R z = -x / std::numbers::sqrt2_v<R>;
  if (!(1 < z && z < 100) || sizeof(R) == sizeof(double)) {
    return std::erfc(z) / 2;
  }
  const R x1 = leading(x);
  const R z1 = leading(z);
  const R z_error =
      ((x1 * x1 / 2 - z1 * z1) + (x - x1) * (x + x1) / 2 - (z - z1) * (z + z1)) / (2 * z);
  return (std::erfc(z) - z_error * kSlope<R> * std::exp(-z * z)) / 2;
}

template <class R>
R far_erfcx(R x) {
  R series = 1;
  for (int k = 9; k > 0; --k) {
    series = 1 - series * static_cast<R>(2 * k - 1) / (2 * x * x);
  }
  return series * kSlope<R> / (2 * x);
}

template <class Table>
std::vector<double> tail_edges() {
  return sequence(std::size(Table::kRows), [](double k) { return (k + 0.5) * Table::kStep; });
}

// map(v) for the v at which an octave grid changes its row.
template <class Table, class Map>
std::vector<double> grid_edges(const Map& map) {
  constexpr double kPerOctave = 1 << Table::kOctaveBits;
  return sequence(std::size(Table::kRows), [&](double row) {
    const double octave = std::exp2(std::floor(row / kPerOctave));
    return map(Table::kFirst * octave * (1 + (std::fmod(row, kPerOctave) + 0.5) / kPerOctave));
  });
}

// Where eight geometric intervals with two to the octave meet.
template <class Table>
std::vector<double> geometric_edges() {
  static_assert(Table::kOctaveBits == 1);
  return sequence(8, [](double j) {
    return (std::exp2(std::floor(j / 2)) * (2 + std::fmod(j, 2)) - 2) / Table::kIndexSlope;
  });
}

template <class T>
std::vector<double> deviation_landmarks() {
  return by_type<T, std::vector<double>>({8.29, 37.25, 37.519, 37.616, 38.467, 38.58, 38.6875},
                                         {5.42, 12.875, 12.95, 13.146, 14.17, 14.35, 14.484375});
}

}  // namespace expsum::accuracy::truth
