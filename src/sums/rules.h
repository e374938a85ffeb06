// Gauss rules to about 95 bits.
#pragma once

#include <vector>

#include "src/sums/precise.h"

namespace expsum::detail {

struct Node {
  DoubleDouble position;
  DoubleDouble weight;
};

// Nodes in rising order, for 1 <= n <= kMostTerms. Each rule is computed once.
const std::vector<Node>& laguerre_rule(int n);
const std::vector<Node>& hermite_rule(int n);

}  // namespace expsum::detail
