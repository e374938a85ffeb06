// What the sums for the Gaussian and erf share. Lengths are those of ξ in e^(-ξ²).
#pragma once

#include <cmath>
#include <cstdint>
#include <numbers>
#include <vector>

#include "kernels/sums/plans.h"
#include "src/sums/model.h"
#include "src/sums/rules.h"

namespace expsum::detail {

// e^(-d²) ≈ Σ ω_k cos(2 t_k d), for 0 <= d <= step.
struct CosineSum {
  explicit CosineSum(Order order)
      : terms(order.terms), step(precise::sqrt(2 * order.terms / precise::exp(1)) / order.rho) {
    const std::vector<Node>& rule = hermite_rule(order.terms);
    for (auto node = rule.rbegin(); node != rule.rbegin() + order.terms / 2; ++node) {
      nodes.push_back({node->position, 2 * node->weight / precise::sqrt(precise::kPi)});
    }
  }

  [[nodiscard]] kernels::UniformGrid grid() const {
    constexpr int kStepBits = 44;  // No edge that matters lies beyond 2^6.
    return {precise::split_at(step, kStepBits), (1 / step).high};
  }

  // The terms for a kernel, with each weight times `factor`.
  [[nodiscard]] std::vector<kernels::CosineTerm> plan(DoubleDouble factor) const {
    std::vector<kernels::CosineTerm> planned;
    planned.reserve(nodes.size());
    for (const auto& [t, weight] : nodes) {
      planned.push_back({t.high, (t * t).high, (t / precise::kPi).high, (weight * factor).high});
    }
    return planned;
  }

  // The paper's bound on the error at d.
  [[nodiscard]] Wide truncation(Wide d) const {
    const double n = terms;
    return std::sqrt((2 * n + 1) / (4 * n)) * pow(d * d * std::numbers::e / (2 * n), terms);
  }

  int terms;
  DoubleDouble step;
  std::vector<Node> nodes;  // t_k > 0 and ω_k, smallest weight first.
};

// Interval -1 - j is the mirror image of interval j.
inline std::int64_t mirrored_if(bool mirror, std::int64_t index) {
  return mirror ? -1 - index : index;
}

}  // namespace expsum::detail
