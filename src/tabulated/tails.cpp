#include "src/tabulated/tails.h"

#include "src/checks.h"

namespace expsum::detail {
namespace {

// A law must hold at so many powers of two, or at fewer if f is not finite at the next.
constexpr std::size_t kSamplesOfALaw = 64;
constexpr std::size_t kFewestSamplesOfALaw = 4;
constexpr std::size_t kOctavesInABatch = 16;

// Whether y is a geometric sequence. A thousand octaves multiply the error of its ratio.
bool is_geometric(std::span<const double> y, double rtol) {
  if (std::any_of(y.begin(), y.end(), [](double each) { return !std::isnormal(each); })) {
    return false;
  }
  const double ratio = y.back() / y[y.size() - 2];
  const double allowed = std::max(rtol / 4096, 4e-15) * ratio;
  return ratio > 0 && std::adjacent_find(y.begin(), y.end(), [&](double a, double b) {
                        return !(std::abs(b / a - ratio) <= allowed);
                      }) == y.end();
}

}  // namespace

InfiniteEnd::InfiniteEnd(const TableProblem& problem, Key sign, Key inner) : sign_(sign) {
  const Key first = (std::max(inner, key_of(1)) | (kKeysInOctave - 1)) + 1;
  const auto size_of = [first](std::size_t k) {
    return first + static_cast<Key>(k) * kKeysInOctave;
  };
  std::vector<double> y;
  while (size_of(y.size()) <= kLastKey) {
    std::vector<double> x;
    while (x.size() < kOctavesInABatch && size_of(y.size() + x.size()) <= kLastKey) {
      x.push_back(number_at(sign * size_of(y.size() + x.size())));
    }
    const std::vector<double> more = problem.values_at(x);
    const auto bad =
        std::find_if(more.begin(), more.end(), [](double v) { return !std::isfinite(v); });
    y.insert(y.end(), more.begin(), bad);
    const std::size_t needed = bad == more.end() ? kSamplesOfALaw : kFewestSamplesOfALaw;
    if (y.size() >= needed && finds_law(std::span(y).last(needed), problem.tolerances)) {
      outer_ = size_of(y.size() - 1) - 1;
      return;
    }
    if (bad != more.end()) {
      refuse(kTableCaller, "f is " + text(*bad) +
                               " at x = " + text(number_at(sign * size_of(y.size()))) +
                               ", and has reached no limit or power law before. Pass a finite " +
                               (sign < 0 ? "lo" : "hi"));
    }
  }
}

bool InfiniteEnd::finds_law(std::span<const double> y, const Tolerances& tolerances) {
  const double allowed = tolerances.at(y.back()) / 16;
  if (std::all_of(y.begin(), y.end(),
                  [&](double v) { return std::abs(v - y.back()) <= allowed; })) {
    at_infinity_ = std::abs(y.back()) <= allowed ? 0 : y.back();
    return true;
  }
  if (!is_geometric(y, tolerances.rtol)) {
    return false;
  }
  period_ = static_cast<int>(std::min(y.size() - 1, kOctavesInABatch));
  ratio_ = y.back() / y[y.size() - 1 - static_cast<std::size_t>(period_)];
  at_infinity_ = ratio_ > 1 ? std::copysign(kUnbounded, y.back()) : 0;
  return true;
}

void InfiniteEnd::extend(std::vector<Piece>& pieces) const {
  const Key step = period_ * kKeysInOctave;
  std::vector<Piece> period;
  std::copy_if(pieces.begin(), pieces.end(), std::back_inserter(period), [&](const Piece& piece) {
    return outer_ - step < sign_ * piece.start && sign_ * piece.start <= outer_;
  });
  std::sort(period.begin(), period.end(),
            [this](const Piece& a, const Piece& b) { return sign_ * a.start < sign_ * b.start; });
  Key inner = outer_ + 1;  // Of the next piece.
  for (std::size_t k = 0; !period.empty(); k = (k + 1) % period.size()) {
    Piece& piece = period[k];
    if (sign_ * piece.start > kLastKey - step) {
      return;
    }
    piece.start += sign_ * step;
    inner = sign_ < 0 ? inner : piece.start;
    const double size = std::abs(piece.terms[0]);
    if (ratio_ > 1 ? size > kernels::kLargest<double> / 4 / ratio_ : size * ratio_ == 0) {
      break;
    }
    const double scale = std::ldexp(piece.scale(), -period_);
    piece.terms.back() = piece.last_term();
    for (double& term : piece.terms) {
      term *= ratio_;
    }
    piece.set_last_term(piece.terms.back(), scale);
    pieces.push_back(piece);
    inner = 1 - piece.start;
  }
  if (outer_ < kLastKey && inner <= kLastKey) {
    pieces.push_back(Piece::constant(Stretch{sign_, inner, kLastKey}.start(), at_infinity_));
  }
}

}  // namespace expsum::detail
