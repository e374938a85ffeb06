// The landscape of the kernels that are built on the logarithm.
#pragma once

#include "tools/accuracy/truth/shared/common.h"

namespace expsum::accuracy::truth {

// map(x) for the x near 1 at which a logarithm changes its row.
template <class Table, class Map>
std::vector<double> log_edges(const Map& map) {
  constexpr double kRows = std::size(Table::kRows);
  return sequence(6 * std::size(Table::kRows), [&](double i) {
    return map(std::exp2(std::floor(i / kRows) - 3) *
               (1 + (std::fmod(i, kRows) + 1 - Table::kShift) / kRows));
  });
}

template <class Table>
Landscape logarithm() {
  return {{0.01, 100},
          {0, 4 * double{std::numeric_limits<typename Table::T>::min()}},
          {1, 0.98, 1.04, 1.07},
          log_edges<Table>(std::identity())};
}

template <class Table>
Landscape logarithm_of_one_plus() {
  return {{-0.9, 10}, {-1, -0.999}, {1, 0.015, 0.035, 0.07}, log_edges<Table>([](double u) {
            return std::abs(u - 1);
          })};
}

}  // namespace expsum::accuracy::truth
