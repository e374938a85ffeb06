// The tabulated sums for e^(-x²) on x >= 0.
#pragma once

#include <cstddef>
#include <expsum/sums.hpp>
#include <span>
#include <string_view>

namespace expsum::detail {

struct GaussianTerms {
  // Each is a weight, a sine weight, an exponent and a frequency.
  std::span<const double[4]> terms;
  double error;  // Rounding included.
};

// The terms are far larger than their sum. Evaluated by themselves, each is off by under so many
// roundings of its size.
inline constexpr double kTermRoundings = 6;

// The shortest that is within the tolerance with that many roundings, or else the longest. With
// `integrated`, its integral from x on is held against erfc(x) / 2 instead.
GaussianTerms shortest_gaussian(std::string_view caller, double tolerance, bool integrated,
                                double roundings = kTermRoundings);

// Refuses one that is not positive, or that rounding does not allow.
void check_gaussian_tolerance(std::string_view caller, double tolerance);

}  // namespace expsum::detail
