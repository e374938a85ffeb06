// The Gauss quadrature rules behind the sums.
#pragma once

#include <expsum/detail/export.h>

#include <expsum/detail/standard.hpp>
#include <vector>

namespace expsum {

// Nodes in rising order, and their weights. Each is the double nearest to the true value.
struct QuadratureRule {
  std::vector<double> nodes;
  std::vector<double> weights;
};

// The rule with n nodes for the weight e^(-t) on [0, ∞). Throws std::invalid_argument unless
// 1 <= n <= 64.
[[nodiscard]] EXPSUM_EXPORT QuadratureRule gauss_laguerre(int n);

// The same for the weight e^(-t²) on the whole line.
[[nodiscard]] EXPSUM_EXPORT QuadratureRule gauss_hermite(int n);

}  // namespace expsum
