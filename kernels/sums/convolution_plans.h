// What the kernels of a convolution read and write. A lane is one term, Re(c e^(λd)).
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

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

  [[nodiscard]] double at_no_distance() const {
    return std::accumulate(amplitude.real.begin(), amplitude.real.end(), 0.0);
  }
};

// The λ of any eight terms that do not grow.
struct alignas(64) Rates {
  Lanes exponent{};
  Lanes exponent_reach{};  // Over half a gap of this length, a term decays to nothing.
  Lanes half_turns{};      // frequency / π
  Lanes turns_reach{};
  bool oscillates = false;
};

// e^(λg) - 1 for the terms of a sum for e^(-x²), with g in steps of 1 / kPerUnit.
struct GaussianSteps {
  static constexpr double kPerUnit = 256;
  static constexpr double kLast = 6 * kPerUnit;  // From here on, the Gaussian counts as 0.

  std::array<ComplexLanes, 5> series;  // In the fraction of a step, from its first power on.
  std::vector<ComplexLanes> whole;
};

// A sum is folded once in so many points, or at each if the tolerance is tight.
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
  // Half of each point, so that no gap overflows, after half of the point before the stretch.
  std::array<double, kStretchPoints + 1> halves{};
  std::size_t turn = 0;  // A point's place in rising order, xor this, is its place here.
  alignas(64) std::array<Lanes, kStretchPoints> terms{};  // The result at each point, lane by lane.
};

}  // namespace expsum::kernels
