#include "src/fits/linear.h"

#include <cmath>
#include <utility>

namespace expsum::detail {
namespace {

// c - a b, to 104 bits of the operands rather than of the result, which is all that elimination
// needs.
DoubleDouble less_product(DoubleDouble c, DoubleDouble a, DoubleDouble b) {
  const DoubleDouble product = DoubleDouble::product(a.high, b.high);
  const DoubleDouble leading = DoubleDouble::sum(c.high, -product.high);
  const double rest = c.low - (product.low + (a.high * b.low + a.low * b.high));
  return DoubleDouble::sum(leading.high, leading.low + rest);
}

}  // namespace

Factored::Factored(std::vector<Vector> rows) : rows_(std::move(rows)) {
  const std::size_t size = rows_.size();
  for (std::size_t k = 0; k < size; ++k) {
    std::size_t pivot = k;
    for (std::size_t i = k + 1; i < size; ++i) {
      pivot = std::abs(rows_[i][k].high) > std::abs(rows_[pivot][k].high) ? i : pivot;
    }
    pivots_.push_back(pivot);
    std::swap(rows_[k], rows_[pivot]);
    std::vector<std::size_t> filled;
    for (std::size_t j = k + 1; j < size; ++j) {
      if (rows_[k][j].high != 0) {
        filled.push_back(j);
      }
    }
    for (std::size_t i = k + 1; i < size; ++i) {
      const DoubleDouble factor = rows_[i][k] = rows_[i][k] / rows_[k][k];
      if (std::abs(factor.high) > 0x1p-130) {
        for (const std::size_t j : filled) {
          rows_[i][j] = less_product(rows_[i][j], factor, rows_[k][j]);
        }
      }
    }
  }
}

Factored::Vector Factored::solve(Vector right) const {
  const std::size_t size = rows_.size();
  for (std::size_t i = 0; i < size; ++i) {
    std::swap(right[i], right[pivots_[i]]);
    for (std::size_t j = 0; j < i; ++j) {
      right[i] = less_product(right[i], rows_[i][j], right[j]);
    }
  }
  for (std::size_t i = size; i-- > 0;) {
    for (std::size_t j = i + 1; j < size; ++j) {
      right[i] = less_product(right[i], rows_[i][j], right[j]);
    }
    right[i] = right[i] / rows_[i][i];
  }
  return right;
}

}  // namespace expsum::detail
