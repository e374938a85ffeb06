// What the sums for 1/(a + x) and log share: geometric intervals, decaying terms, and the error
// bound of Gauss-Laguerre quadrature.
#pragma once

#include <array>
#include <vector>

#include "kernels/sums/plans.h"
#include "src/sums/model.h"

namespace expsum::detail {

// Left edges first_edge (1 + width)^j, for width >= 2 / kLargestRho.
kernels::GeometricGrid geometric_grid(double first_edge, DoubleDouble width);

// The left edge of interval j, times e^power.
Wide left_edge(const kernels::GeometricGrid& grid, std::int64_t j, double power = 0);

// weight e^(-rate v), where v is the distance from an interval's left edge, relative to that edge.
struct Decay {
  DoubleDouble weight;
  DoubleDouble rate;
};

// Terms may shrink or grow by e^kLargestDecay over an interval. The kernel stops shrinking there.
inline constexpr double kLargestDecay = 300;

// The terms for 1/(1 + v) that are exact at 1 + v = scale.
std::vector<Decay> laguerre_terms(int count, DoubleDouble scale);

// For 0 <= v <= width. With less_one, each term is weight (e^(-rate v) - 1).
kernels::DecaySum plan_terms(const std::vector<Decay>& terms, double width, bool less_one);

// A bound on the kernel's rounding error in those terms, for v from v_low to v_high.
double rounding_of_terms(const kernels::DecaySum& terms, bool less_one, double v_low,
                         double v_high);

// The sum's terms as a function of x - origin, where v is `offset` at the origin.
ExponentialSum::Coefficients coefficients_of(const std::vector<Decay>& terms, Wide factor,
                                             Wide edge, double origin, Wide offset);

// The relative error of the sum for 1/s that is exact at s = scale, in terms of z = 1 - scale/s.
class LaguerreError {
 public:
  explicit LaguerreError(int terms);

  [[nodiscard]] Wide at(Wide z) const;

  // The integral of the absolute error over the s with |z| <= radius.
  [[nodiscard]] Wide integral(Wide radius) const;

 private:
  static constexpr int kRefinements = 10;  // The paper's K.

  // The smaller of the plain and the refined bound, where power(m) stands for |z|^m.
  template <class Power>
  Wide series(Wide size, const Power& power) const;

  int terms_;
  std::array<Wide, kRefinements> coefficients_{};  // |Σ w_k L_(2N+n)(t_k)|
};

}  // namespace expsum::detail
