// The derivative of each piece's polynomial. A sliver between an end or a break and a round number
// has too little width for a slope of its own, and takes that of its neighbour.

#include "kernels/simd/rounding.h"
#include "src/tabulated/calculus.h"

namespace expsum::detail {
namespace {

constexpr double kSliver = 1.0 / 16;  // Of the neighbour's width.

// A piece that can be evaluated beyond its stretch too.
class Polynomial {
 public:
  Polynomial(const Tabulation& table, std::size_t number)
      : piece_(table.contents().pieces[number]) {
    const Key last = table.last_key_of(number);
    stretch_ = piece_.start < 0 ? Stretch{-1, std::max<Key>(-last, 0), -piece_.start}
                                : Stretch{1, piece_.start, last};
  }

  [[nodiscard]] const Stretch& stretch() const { return stretch_; }
  [[nodiscard]] const Piece& piece() const { return piece_; }

  double operator()(double x) const {
    const double whole = std::floor(number_at(stretch_.inner) * piece_.scale());
    const double t = static_cast<double>(stretch_.sign) * x * piece_.scale() - whole;
    double y = piece_.last_term();
    for (std::size_t k = PieceRow::kTerms - 1; k-- > 0;) {
      y = y * t + piece_.terms[k];
    }
    return y;
  }

  [[nodiscard]] Polynomial derivative() const {
    Polynomial slope = *this;
    auto& terms = slope.piece_.terms;
    terms.back() = piece_.last_term();
    const double scale = static_cast<double>(stretch_.sign) * piece_.scale();
    const double direction = terms[1] * static_cast<double>(stretch_.sign);
    for (std::size_t k = 1; k < terms.size(); ++k) {
      terms[k - 1] = static_cast<double>(k) * terms[k] * scale;
    }
    slope.piece_.set_last_term(0, piece_.scale());
    if (!std::isfinite(piece_.terms[0])) {
      slope.piece_ = Piece::constant(piece_.start, kNoNumber);
    } else if (!std::all_of(terms.begin(), terms.end(),
                            [](double c) { return std::isfinite(c); })) {
      slope.piece_ = Piece::constant(piece_.start, std::copysign(kUnbounded, direction));
    }
    return slope;
  }

 private:
  Piece piece_;
  Stretch stretch_{};
};

// The slope of `wide` on the stretch of `sliver`, if f goes on there as it was.
std::optional<Piece> borrowed_slope(const Polynomial& sliver, const Polynomial& wide,
                                    const Tolerances& tolerances) {
  if (sliver.stretch().width() > kSliver * wide.stretch().width() || wide.piece().scale() == 0) {
    return std::nullopt;
  }
  const double size = std::max(std::abs(wide(wide.stretch().at(wide.stretch().inner))),
                               std::abs(wide(wide.stretch().at(wide.stretch().outer))));
  const Polynomial slope = wide.derivative();
  std::vector<double> x;
  add_samples(sliver.stretch(), x);
  std::vector<double> y;
  for (const double each : x) {
    y.push_back(slope(each));
    if (!(std::abs(wide(each) - sliver(each)) <= 4 * tolerances.at(size)) ||
        !std::isfinite(y.back())) {
      return std::nullopt;
    }
  }
  return fit_piece(sliver.stretch(), x, y);
}

// The piece beside k, from which a single double takes its slope. It is k if there is none.
std::size_t beside_single(const Tabulation& table, std::size_t k) {
  const auto is_long = [&](std::size_t other) {
    return other < table.contents().pieces.size() &&
           table.contents().pieces[other].start < table.last_key_of(other);
  };
  return is_long(k + 1) ? k + 1 : is_long(k - 1) ? k - 1 : k;
}

}  // namespace

TableContents derivative_of(const Tabulation& table) {
  const kernels::NearestRounding scope;
  TableContents result = table.contents();
  result.error = kNoNumber;
  result.tolerances.atol.reset();
  for (double* end : {&result.at_minus_infinity, &result.at_plus_infinity}) {
    *end = std::isfinite(*end) ? 0 : kNoNumber;
  }
  const std::size_t count = result.pieces.size();
  for (std::size_t k = 0; k < count; ++k) {
    const Polynomial own(table, k);
    std::optional<Piece> slope;
    for (const std::size_t other : {k + 1, k - 1}) {
      if (!slope && other < count) {
        slope = borrowed_slope(own, Polynomial(table, other), table.contents().tolerances);
      }
    }
    result.pieces[k] = slope ? *slope : own.derivative().piece();
  }
  const Tabulation slopes(result, Tabulation::Index::kSmall);
  for (std::size_t k = 0; k < count; ++k) {
    if (const Key key = result.pieces[k].start; key == table.last_key_of(k)) {
      const std::size_t other = beside_single(table, k);
      const Key next = other > k ? key + 1 : other < k ? key - 1 : key;
      result.pieces[k] = Piece::constant(key, slopes(number_at(next)));
    }
  }
  return result;
}

}  // namespace expsum::detail
