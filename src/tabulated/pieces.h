// The pieces of a user's table, and the polynomial through samples of one.
#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "kernels/tabulated/plan.h"

namespace expsum::detail {

using kernels::Key;
using kernels::PieceRow;

inline constexpr std::string_view kTableCaller = "Table";
inline constexpr std::size_t kMostPieces = std::size_t{1} << 18;
inline constexpr double kNoNumber = std::numeric_limits<double>::quiet_NaN();
inline constexpr double kUnbounded = std::numeric_limits<double>::infinity();
inline constexpr Key kLastKey = kernels::kInfinityBits<double> - 1;
inline constexpr Key kKeysInOctave = kernels::kExponentUnit<double>;

// An infinity counts as the largest number of its sign.
constexpr Key key_of(double x) {
  return std::clamp(kernels::key_of_bits(kernels::bits_of(x)), -kLastKey, kLastKey);
}

constexpr double number_at(Key key) {
  return key < 0 ? -std::bit_cast<double>(-key) : std::bit_cast<double>(key);
}

// The doubles of one sign whose sizes have the keys from `inner` to `outer`.
struct Stretch {
  Key sign;
  Key inner;
  Key outer;

  [[nodiscard]] Key start() const { return sign < 0 ? -outer : inner; }
  [[nodiscard]] double at(Key size) const { return number_at(sign * size); }
  [[nodiscard]] double width() const { return number_at(outer) - number_at(inner); }
  [[nodiscard]] bool reaches_zero() const { return outer - inner > 8 * kKeysInOctave; }

  // Cut at the roundest number inside, in binary. The inner part is first.
  [[nodiscard]] std::array<Stretch, 2> halves() const;
  // That of the smallest interval between multiples of a power of two that holds the stretch.
  [[nodiscard]] double scale() const;
};

struct Piece {
  Key start;
  std::array<double, PieceRow::kTerms> terms;  // As in a PieceRow.

  static Piece constant(Key start, double value) { return {start, {value}}; }

  [[nodiscard]] double scale() const;
  [[nodiscard]] double last_term() const;
  void set_last_term(double term, double scale);
};

// Adds the points at which a stretch is sampled, from its inner end on. The first kFitSamples, or
// all its doubles if it has fewer, are Chebyshev's points. The others lie ever nearer to 0.
inline constexpr std::size_t kFitSamples = 2 * PieceRow::kTerms - 1;
void add_samples(const Stretch& stretch, std::vector<double>& x);

// The polynomial through every second of Chebyshev's points. The others are left to check it.
Piece fit_piece(const Stretch& stretch, std::span<const double> x, std::span<const double> y);

struct Tolerances {
  double rtol;
  std::optional<double> atol;

  // Smaller values count as this, since their errors would underflow.
  static constexpr double kLeastSize = 1e-300;

  [[nodiscard]] double at(double size) const {
    return atol.value_or(0) + rtol * std::max(std::abs(size), kLeastSize);
  }
};

// All that a file holds.
struct TableContents {
  double lo;
  double hi;
  Tolerances tolerances;
  double error;
  double at_minus_infinity = kNoNumber;
  double at_plus_infinity = kNoNumber;
  std::vector<Piece> pieces = {};  // NOLINT(readability-redundant-member-init): By their starts.
};

}  // namespace expsum::detail
