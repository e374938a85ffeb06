// One try at a piece: sample f on a stretch, fit, and compare the kernel's results with f.
#pragma once

#include "src/tabulated/problem.h"

namespace expsum::detail {

struct Trial {
  Stretch stretch;
  // The size of f around it, against which the noise of f counts beside a root.
  double nearby = 0;
  double earlier_error = kUnbounded;  // That of the stretch that it is a half of.

  // What run_trials() finds. The errors are the largest at any sample.
  Piece piece = {};
  double error = 0;
  double share = 0;  // The error over the tolerance.
  bool cancels = false;
  double median = 0;  // Of the sizes of f.
  double largest = 0;
  double first = 0;  // f at the least x, and at the greatest.
  double last = 0;

  // The other half of the tolerance is left for the points between the samples.
  [[nodiscard]] bool passes() const {
    return (share <= 0.5 && !cancels) || stretch.inner == stretch.outer;
  }
  [[nodiscard]] Shortfall shortfall() const {
    return {stretch, error, error / std::max(median, Tolerances::kLeastSize)};
  }
};

// The stretches have no double in common, but perhaps 0.
void run_trials(const TableProblem& problem, std::span<Trial> trials);

// Puts them in order. Of two that start at 0, the one that is not constant stays.
void sort_pieces(std::vector<Piece>& pieces);

}  // namespace expsum::detail
