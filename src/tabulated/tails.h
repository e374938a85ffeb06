// The part of a table towards an infinite end, where f may overflow on the way to its result.
//
// f is sampled at powers of two until it has kept to a limit or a power law for many octaves. From
// there on the table repeats its last octaves, times a constant.
#pragma once

#include "src/tabulated/problem.h"

namespace expsum::detail {

class InfiniteEnd {
 public:
  // It samples beyond the size `inner`, on the side of `sign`.
  InfiniteEnd(const TableProblem& problem, Key sign, Key inner);

  // The greatest size up to which pieces must be fitted.
  [[nodiscard]] Key outer() const { return outer_; }
  // NaN if f has shown no law.
  [[nodiscard]] double at_infinity() const { return at_infinity_; }

  // Adds all the pieces beyond outer(), in any order.
  void extend(std::vector<Piece>& pieces) const;

 private:
  bool finds_law(std::span<const double> y, const Tolerances& tolerances);

  Key sign_;
  Key outer_ = kLastKey;
  double at_infinity_ = kNoNumber;
  int period_ = 0;    // In octaves, and 0 for a limit.
  double ratio_ = 1;  // Of f, over one period.
};

}  // namespace expsum::detail
