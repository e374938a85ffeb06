// The integral of a table, which is tabulated as any function is: its degree is one too high for a
// row. Gauss' rule of four points is exact on a piece, and keeps its relative accuracy near lo.

#include "kernels/simd/rounding.h"
#include "src/checks.h"
#include "src/tabulated/calculus.h"
#include "src/tabulated/problem.h"

namespace expsum::detail {
namespace {

struct Segment {
  double from;
  double to;
};

// The integrals over segments that each lie in one piece.
std::vector<double> integrals_over(const Tabulation& table, const std::vector<Segment>& segments) {
  const double spread = 2 * std::sqrt(6.0 / 5) / 7;
  const double inner = std::sqrt(3.0 / 7 - spread) / 2;
  const double outer = std::sqrt(3.0 / 7 + spread) / 2;
  const double outer_weight = (18 - std::sqrt(30.0)) / 72;
  std::vector<double> x;
  for (const auto [from, to] : segments) {
    const double last = number_at(std::max(key_of(from), key_of(to) - 1));
    for (const double node : {0.5 - outer, 0.5 + outer, 0.5 - inner, 0.5 + inner}) {
      x.push_back(std::min(from + (to - from) * node, last));
    }
  }
  const std::vector<double> y = table.values_at(x);
  std::vector<double> integrals(segments.size());
  for (std::size_t k = 0; k < segments.size(); ++k) {
    const double mean = (y[4 * k] + y[4 * k + 1]) * outer_weight +
                        (y[4 * k + 2] + y[4 * k + 3]) * (0.5 - outer_weight);
    integrals[k] =
        segments[k].to == segments[k].from ? 0 : (segments[k].to - segments[k].from) * mean;
  }
  return integrals;
}

// The integral up to the start of each piece, by a sum that carries its rounding errors along.
std::vector<double> integrals_to_starts(const Tabulation& table) {
  const std::vector<Piece>& pieces = table.contents().pieces;
  std::vector<Segment> whole;
  for (std::size_t k = 1; k < pieces.size(); ++k) {
    whole.push_back({number_at(pieces[k - 1].start), number_at(pieces[k].start)});
  }
  std::vector<double> totals = {0};
  double sum = 0;
  double lost = 0;
  for (const double term : integrals_over(table, whole)) {
    const double next = sum + term;
    lost += std::abs(sum) > std::abs(term) ? (sum - next) + term : (term - next) + sum;
    sum = next;
    totals.push_back(sum + lost);
  }
  return totals;
}

}  // namespace

TableContents integral_of(const Tabulation& table) {
  const kernels::NearestRounding scope;
  const TableContents& given = table.contents();
  if (std::isinf(given.lo) && table(number_at(-kLastKey)) != 0) {
    refuse(kTableCaller,
           "the integral from -inf has no limit, or reaches it too slowly. Pass a finite lo");
  }
  const std::vector<double> totals = integrals_to_starts(table);
  const auto integral = [&](std::span<const double> x, std::span<double> y) {
    std::vector<Segment> rests;
    for (std::size_t i = 0; i < x.size(); ++i) {
      const std::size_t piece = table.piece_at(key_of(x[i]));
      rests.push_back({number_at(given.pieces[piece].start), x[i]});
      y[i] = totals[piece];
    }
    const std::vector<double> more = integrals_over(table, rests);
    std::transform(y.begin(), y.end(), more.begin(), y.begin(), std::plus());
  };
  return tabulate_derived({integral, given.lo, given.hi, given.tolerances}, given, "integral");
}

}  // namespace expsum::detail
