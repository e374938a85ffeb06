// Square linear systems in double-double arithmetic.
#pragma once

#include <cstddef>
#include <vector>

#include "src/sums/precise.h"

namespace expsum::detail {

// A matrix, factored once with partial pivoting for many right-hand sides. Its rows are scaled
// alike. Zeros in them save time.
class Factored {
 public:
  using Vector = std::vector<DoubleDouble>;

  explicit Factored(std::vector<Vector> rows);

  [[nodiscard]] Vector solve(Vector right) const;

 private:
  std::vector<Vector> rows_;
  std::vector<std::size_t> pivots_;
};

}  // namespace expsum::detail
