// What a table is to be made of, and the refusals that its user gets.
#pragma once

#include <expsum/table.hpp>
#include <string>

#include "src/tabulated/pieces.h"

namespace expsum::detail {

struct TableProblem {
  Sampler f;
  double lo;
  double hi;
  Tolerances tolerances;
  std::vector<double> breaks = {};  // NOLINT(readability-redundant-member-init)
  // f is made of another table. It has no noise to speak of, and may jump anywhere.
  bool is_derived = false;
  // If set, it gives another error of each result, relative to its tolerance. The lesser counts.
  std::function<std::vector<double>(std::span<const double> x, std::span<const double> results)>
      other_errors = nullptr;

  // A value that f leaves out is NaN.
  [[nodiscard]] std::vector<double> values_at(std::span<const double> x) const {
    std::vector<double> y(x.size(), kNoNumber);
    f(x, y);
    return y;
  }
};

TableContents tabulate(const TableProblem& problem);

// For the `operation` on a table. The result's error includes that of the table.
TableContents tabulate_derived(TableProblem problem, const TableContents& table,
                               const std::string& operation);

// The worst of a stretch on which the fit has failed.
struct Shortfall {
  Stretch stretch;
  double absolute;
  double relative;
};

void check_problem(const TableProblem& problem);
[[noreturn]] void refuse_value(const TableProblem& problem, double x, double y);
[[noreturn]] void refuse_noise(const Shortfall& shortfall);
[[noreturn]] void refuse_jump(const Stretch& stretch, double error);
[[noreturn]] void refuse_root(const Shortfall& shortfall, double atol);
[[noreturn]] void refuse_size(const Shortfall& shortfall);

// The number in the stretch that has the fewest digits.
std::string place_in(const Stretch& stretch);

}  // namespace expsum::detail
