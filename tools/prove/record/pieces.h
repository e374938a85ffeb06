// Cuts a domain into pieces, on each of which a kernel is one formula.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "tools/prove/record/tracked.h"

namespace expsum::prove {

inline constexpr int kRowsOfAngles = 8;

struct Piece {
  double sign;
  double low;  // Of |x|. Both ends belong to the piece.
  double high;
  std::vector<Step> steps;  // Those that the result depends on.
  Operand result;
  std::optional<int> row{};  // If set, the piece has only the x whose first step names this row.

  // Nothing if that size has another row.
  [[nodiscard]] std::optional<double> at(double size) const;

  // The members in their order, with numbers in hexadecimal.
  [[nodiscard]] std::string line() const;
};

// Visits pieces that hold every x with that sign and first <= |x| <= last, each once.
void for_each_piece(const std::function<Real(const Real& x)>& kernel, double sign, double first,
                    double last, const std::function<void(Piece)>& visit);

}  // namespace expsum::prove
