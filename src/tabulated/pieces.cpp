#include "src/tabulated/pieces.h"

#include <numbers>

namespace expsum::detail {
namespace {

constexpr int kMantissaBits = kernels::kFractionBits<double>;

// By its series, so that no libm has a say in a table's bits.
constexpr double small_sine(double angle) {
  double sum = 1;
  for (int k = 25; k > 1; k -= 2) {
    sum = 1 - sum * angle * angle / (k * (k - 1));
  }
  return angle * sum;
}

// From 0 to 1.
constexpr auto kChebyshevPoints = [] {
  std::array<double, kFitSamples> points{};
  for (std::size_t k = 0; k < kFitSamples; ++k) {
    const double sine =
        small_sine(std::numbers::pi / 2 * static_cast<double>(k) / (kFitSamples - 1));
    points[k] = sine * sine;
  }
  return points;
}();

// In this order of the nodes, each of Newton's terms is a small correction.
constexpr std::array<std::size_t, PieceRow::kTerms> kSpreadOrder = {0, 7, 3, 5, 1, 6, 2, 4};

int differing_bits(const Stretch& stretch) {
  return 64 - std::countl_zero(static_cast<std::uint64_t>(stretch.inner ^ stretch.outer));
}

}  // namespace

std::array<Stretch, 2> Stretch::halves() const {
  const Key cut = outer & -(Key{1} << std::min(differing_bits(*this) - 1, kMantissaBits));
  return {{{sign, inner, cut - 1}, {sign, cut, outer}}};
}

double Stretch::scale() const {
  constexpr int kBias = std::numeric_limits<double>::max_exponent - 1;
  const int of_ulp = std::max(static_cast<int>(outer >> kMantissaBits), 1) - kBias - kMantissaBits;
  const int of_width = of_ulp + std::min(differing_bits(*this), kMantissaBits + 1);
  return inner == outer ? 0 : kernels::power_of_two<double>(std::min(-of_width, kBias));
}

double Piece::scale() const {
  return std::bit_cast<double>(std::bit_cast<std::uint64_t>(terms.back()) << kMantissaBits);
}

double Piece::last_term() const {
  return std::bit_cast<double>(kernels::bits_of(terms.back()) & ~PieceRow::kScaleBits);
}

void Piece::set_last_term(double term, double scale) {
  terms.back() = std::bit_cast<double>((kernels::bits_of(term) & ~PieceRow::kScaleBits) |
                                       kernels::bits_of(scale) >> kMantissaBits);
}

void add_samples(const Stretch& stretch, std::vector<double>& x) {
  const double inner = number_at(stretch.inner);
  Key last = stretch.inner - 1;
  for (std::size_t k = 0; k < kFitSamples && last < stretch.outer; ++k) {
    const Key room = stretch.outer - static_cast<Key>(kFitSamples - 1 - k);
    const Key wanted = key_of(inner + stretch.width() * kChebyshevPoints[k]);
    last = k + 1 == kFitSamples ? stretch.outer : std::max(last + 1, std::min(wanted, room));
    x.push_back(stretch.at(last));
  }
  // Where f vanishes at 0, these show whether the polynomial keeps its relative accuracy.
  for (const Key octaves : {8, 12, 16, 24, 32, 48, 64}) {
    if (const Key key = stretch.outer - octaves * kKeysInOctave; key > stretch.inner) {
      x.push_back(stretch.at(key));
    }
  }
  if (stretch.reaches_zero() && stretch.inner > 0) {
    x.push_back(stretch.at(stretch.inner + kKeysInOctave));
  }
}

Piece fit_piece(const Stretch& stretch, std::span<const double> x, std::span<const double> y) {
  const std::size_t given = std::min(x.size(), kFitSamples);
  const std::size_t count = std::min(given, PieceRow::kTerms);
  const double scale = stretch.scale();
  const double whole = std::floor(number_at(stretch.inner) * scale);
  std::array<double, PieceRow::kTerms> t{};
  Piece piece = Piece::constant(stretch.start(), 0);
  auto& c = piece.terms;
  for (std::size_t k = 0; k < count; ++k) {
    const std::size_t node = count == kSpreadOrder.size() ? kSpreadOrder[k] : k;
    const std::size_t sample = k == 0 ? 0 : node * (given - 1) / (count - 1);
    t[k] = std::abs(x[sample]) * scale - whole;
    c[k] = y[sample];
  }
  // Newton's divided differences, and from those the coefficients of the powers.
  for (std::size_t order = 1; order < count; ++order) {
    for (std::size_t k = count - 1; k >= order; --k) {
      c[k] = (c[k] - c[k - 1]) / (t[k] - t[k - order]);
    }
  }
  // Below 1e-290 no scale is large enough. The powers of t then cancel, and would magnify a term
  // that is only rounding noise.
  for (std::size_t k = count - 1; k > 0 && t[0] > 4 * (stretch.width() * scale); --k) {
    double correction = c[k];
    for (std::size_t j = 0; j < k; ++j) {
      correction *= t[k] - t[j];
    }
    if (std::abs(correction) > 0x1p-50 * std::abs(c[0])) {
      break;
    }
    c[k] = 0;
  }
  for (std::size_t order = count - 1; order-- > 0;) {
    for (std::size_t k = order; k + 1 < count; ++k) {
      c[k] -= t[order] * c[k + 1];
    }
  }
  piece.set_last_term(c.back(), scale);
  return piece;
}

}  // namespace expsum::detail
