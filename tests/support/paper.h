// The paper's formulas in MPFR, as it prints them.
#pragma once

#include <cstdint>
#include <expsum/sums.hpp>
#include <vector>

#include "tools/accuracy/big.h"

namespace expsum::test::paper {

using accuracy::Big;

struct Node {
  Big t;
  Big w;
};

// The library's nodes only start Newton's method.
const std::vector<Node>& laguerre(int n);
const std::vector<Node>& hermite(int n);

// One interval's sum at x.
struct Evaluation {
  Big sum;
  Big scale;     // Rounding errors are measured against this.
  Big position;  // Where x lies in the interval: 0 at its left edge, 1 at its right edge.
};

Evaluation reciprocal(Order order, double a, bool left_edge, std::int64_t j, double x);
Evaluation logarithm(Order order, bool reduced, std::int64_t index, double x);
// For x >= 0.
Evaluation gaussian(Order order, double variance, std::int64_t j, double x);
Evaluation error_function(Order order, bool equal_parts, std::int64_t j, double x);

}  // namespace expsum::test::paper
