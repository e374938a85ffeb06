// What the kernels of a convolution read and write. A lane is one term, Re(c e^(λd)).
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "../simd/format.h"

namespace expsum::kernels {

inline constexpr std::size_t kGroupTerms = 8;
inline constexpr std::size_t kStretchPoints = 128;

using Lanes = std::array<double, kGroupTerms>;

struct alignas(64) ComplexLanes {
  Lanes real{};
  Lanes imaginary{};
};

// The c of up to eight terms, and each one's sum over the sources so far, in two parts.
struct Recurrence {
  ComplexLanes amplitude;
  ComplexLanes high{};
  ComplexLanes low{};
};

// The λ of any eight terms that do not grow. A reach is the length of half a gap.
struct alignas(64) Rates {
  Lanes exponent{};
  Lanes negligible{};                     // Up to this reach, a term does not decay noticeably.
  Lanes exponent_reach{};                 // From this one on, it decays to nothing.
  Lanes half_turns{};                     // frequency / π
  Lanes turns_reach{};                    // From this one on, its angle stops growing.
  double short_reach = kLargest<double>;  // Up to this one, all terms keep 0.7 of their size.
  bool oscillates = false;
};

// e^(λ gap) as 2^n (1 + change), for eight terms. As it is made, it is that of no gap.
struct alignas(64) DecayLanes {
  ComplexLanes change;  // For terms that do not oscillate, a high and a low part.
  std::array<std::int64_t, kGroupTerms> n{};  // In the exponent's bits.
};

// The T of eight terms in one channel of a Convolver.
struct ChannelLanes {
  ComplexLanes high;
  ComplexLanes low;
};

// One step of a Convolver. The first three arrays have an entry for each group of terms.
struct StreamStep {
  const Rates* rates;
  const Recurrence* at_start;
  const DecayLanes* decays;
  std::size_t groups;
  std::size_t channels;
};

// e^(λg) - 1 for the terms of a sum for e^(-x²), with g in steps of 1 / kPerUnit.
struct GaussianSteps {
  static constexpr double kPerUnit = 256;
  static constexpr double kLast = 6 * kPerUnit;  // From here on, the Gaussian counts as 0.

  std::array<ComplexLanes, 5> series;  // In the fraction of a step, from its first power on.
  std::vector<ComplexLanes> whole;
};

// The low part of a running sum is moved into its high part once in so many points, or at each one
// if the tolerance is tight.
inline constexpr std::size_t kLongestFolding = 16;

struct GaussianSweep {
  const GaussianSteps* steps;
  double scale;       // Half a gap, times this, is the gap in steps.
  std::size_t lanes;  // How many hold terms.
  bool is_tight;
};

// Sources and targets together, in the order in which a sweep meets them. A target has weight 0.
// The last stretch is filled up with copies of its last point, without weight.
struct Stretch {
  alignas(64) std::array<double, kStretchPoints> weights{};
  // Half of the gap before each point, which cannot overflow, and what rounding has left out of it.
  std::array<double, kStretchPoints> half_gaps{};
  std::array<double, kStretchPoints> half_gap_errors{};
  std::size_t turn = 0;  // A point's place in rising order, xor this, is its place here.
  alignas(64) std::array<Lanes, kStretchPoints> terms{};  // The result at each point, lane by lane.
};

}  // namespace expsum::kernels
