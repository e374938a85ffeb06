#include "src/sums/geometric.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "src/sums/rules.h"

namespace expsum::detail {
namespace {

using Table = kernels::SumTable<double>;

// A term gets a short polynomial if that adds at most this much of the largest term to the error.
constexpr double kNegligible = 6.31e-18;  // About an eighteenth of a roundoff.

kernels::DecayTerm plan_term(const Decay& term, std::span<const double> excess, bool less_one) {
  kernels::DecayTerm planned{.rate = (-term.rate / precise::kLn2).high,
                             .weight = term.weight.high,
                             .reach = term.rate.high > 0 ? kLargestDecay / term.rate.high : 0,
                             .coefficients = {}};
  for (std::size_t i = 0; i < excess.size(); ++i) {
    const double one = i == 0 && !less_one ? 1 : 0;
    planned.coefficients.at(i) = (term.weight * DoubleDouble::sum(one, excess[i])).high;
  }
  return planned;
}

double peak(const Decay& term, double width) {
  return std::abs(term.weight.high) * precise::exp(std::max(0.0, -term.rate.high * width)).high;
}

}  // namespace

kernels::GeometricGrid geometric_grid(double first_edge, DoubleDouble width) {
  constexpr int kBits = kernels::GeometricGrid::kGridBits;
  // Makes the rough index err upwards only, with a tenth to spare for its rounding. Twice this is
  // less than the shortest step.
  constexpr double kMargin = 1.1 * Table::kRoughLog2Error * std::numbers::ln2;
  static_assert(2 * kMargin < 2 / (kLargestRho + 2));
  const DoubleDouble origin = precise::log(first_edge);
  const DoubleDouble step = precise::log(1 + width);
  return {.origin = precise::split_at(origin, kBits),
          .step = precise::split_at(step, kBits),
          .ratio = (1 + width).high,
          .width = width.high,
          .slope = std::numbers::ln2 / step.high,
          .intercept = (kMargin - origin.high) / step.high - 0.5};
}

Wide left_edge(const kernels::GeometricGrid& grid, std::int64_t j, double power) {
  const DoubleDouble step = DoubleDouble::sum(grid.step.high, grid.step.low);
  return exp(Wide(step * static_cast<double>(j) + grid.origin.high + grid.origin.low + power));
}

std::vector<Decay> laguerre_terms(int count, DoubleDouble scale) {
  std::vector<Decay> terms;
  for (const auto& [t, w] : laguerre_rule(count)) {
    terms.push_back({w / scale * precise::exp(t - t / scale), t / scale});
  }
  return terms;
}

kernels::DecaySum plan_terms(const std::vector<Decay>& terms, double width, bool less_one) {
  std::vector<std::pair<double, Decay>> sized;
  sized.reserve(terms.size());
  for (const Decay& term : terms) {
    sized.emplace_back(peak(term, width), term);
  }
  std::stable_sort(sized.begin(), sized.end(), [](auto& a, auto& b) { return a.first < b.first; });
  const double allowed = kNegligible * sized.back().first;

  kernels::DecaySum planned;
  for (const auto& [size, term] : sized) {
    if (term.rate.high * width > kLargestDecay) {
      planned.clamped.push_back(plan_term(term, Table::kPower7, less_one));
    } else if (size * Table::kPower3Error <= allowed) {
      planned.cubic.push_back(plan_term(term, Table::kPower3, less_one));
    } else if (size * Table::kPower5Error <= allowed) {
      planned.quintic.push_back(plan_term(term, Table::kPower5, less_one));
    } else {
      planned.septic.push_back(plan_term(term, Table::kPower7, less_one));
    }
  }
  return planned;
}

// In roundoffs: v is off by at most 1.5 + 7v (the exponential that finds the edge, then forming v
// and stepping back), and a term's rate and its product with v add 2v. A steep term is far from
// linear even over that distance, so its size and slope are taken at the worst v within it.
// A term's own value is off by 4 (table, coefficients, Horner's rule, product), and by one for each
// addition that it goes through. With less_one there are two additions for each term, of a value
// that is small with v, and the table and polynomial add 0.7 of the weight.
double rounding_of_terms(const kernels::DecaySum& terms, bool less_one, double v_low,
                         double v_high) {
  const auto drift = [](double v) { return (2 + 12 * std::abs(v)) * kRoundoff; };
  const double highest = v_high + drift(v_high);
  double total = 0;
  int additions = 0;
  const auto add = [&](const std::vector<kernels::DecayTerm>& group, double polynomial_error,
                       double lowest) {
    for (auto term = group.rbegin(); term != group.rend(); ++term) {
      const double rate = -term->rate * std::numbers::ln2;
      const double size = std::exp(std::max(-rate * lowest, -rate * highest));
      const double swing = std::abs(rate) * highest;
      const double damped = rate > 0 ? std::min(swing * size, 1 / std::numbers::e) : swing * size;
      additions += less_one ? 2 : 1;
      const double own =
          less_one ? 0.7 + (3 + additions) * std::min(swing, 1.0) : (4 + additions) * size;
      const double roundoffs = own + 1.5 * std::abs(rate) * size + 9 * damped;
      total += std::abs(term->weight) * (roundoffs * kRoundoff + 1.05 * polynomial_error * size +
                                         2 * std::exp(-kLargestDecay));
    }
  };
  const double lowest = v_low - drift(v_low);
  add(terms.septic, Table::kPower7Error, lowest);
  add(terms.quintic, Table::kPower5Error, lowest);
  add(terms.cubic, Table::kPower3Error, lowest);
  add(terms.clamped, Table::kPower7Error, std::max(lowest, 0.0));
  return total;
}

ExponentialSum::Coefficients coefficients_of(const std::vector<Decay>& terms, Wide factor,
                                             Wide edge, double origin, Wide offset) {
  ExponentialSum::Coefficients result{.origin = origin};
  for (const auto& [weight, rate] : terms) {
    result.weights.push_back(
        static_cast<double>(factor * Wide(weight) * exp(-Wide(rate) * offset)));
    result.exponents.push_back(static_cast<double>(-Wide(rate) / edge));
  }
  return result;
}

LaguerreError::LaguerreError(int terms) : terms_(terms) {
  std::array<DoubleDouble, kRefinements> sums{};
  for (const auto& [t, w] : laguerre_rule(terms)) {
    DoubleDouble previous = 0;
    DoubleDouble value = 1;
    for (int n = 0; n < 2 * terms + kRefinements; ++n) {
      if (n >= 2 * terms) {
        DoubleDouble& sum = sums.at(static_cast<std::size_t>(n - 2 * terms));
        sum = sum + w * value;
      }
      previous = std::exchange(value, ((2 * n + 1 - t) * value - n * previous) / (n + 1));
    }
  }
  constexpr double kOwnError = 0x1p-85;
  std::transform(sums.begin(), sums.end(), coefficients_.begin(),
                 [](DoubleDouble sum) { return abs(Wide(sum)) + kOwnError; });
}

template <class Power>
Wide LaguerreError::series(Wide size, const Power& power) const {
  const Wide remainder = 2 / (1 - size);
  Wide refined = remainder * power(2 * terms_ + kRefinements);
  int degree = 2 * terms_;
  for (const Wide coefficient : coefficients_) {
    refined += coefficient * power(degree++);
  }
  return std::min(refined, remainder * power(2 * terms_));
}

Wide LaguerreError::at(Wide z) const {
  // Gauss quadrature underestimates an exponential, so the sum lies between 0 and 1/s.
  const Wide size = abs(z);
  Wide bound = size < 1 ? std::min(Wide{1}, series(size, [&](int m) { return pow(size, m); })) : 1;
  if (0 <= z && z < 1) {  // The classical bound: (1 + u) u^(2N) N!² / (2N)!, with 1 + u = s/scale.
    const Wide u = z / (1 - z);
    Wide classical = 1 + u;
    for (int k = 1; k <= terms_; ++k) {
      classical *= u * u * k / (terms_ + k);
    }
    bound = std::min(bound, classical);
  }
  return bound;
}

// ds/s = dz/(1 - z), and 1/(1 - z) + 1/(1 + z) <= 2/(1 - radius²).
Wide LaguerreError::integral(Wide radius) const {
  const auto power = [&](int m) { return pow(radius, m + 1) / (m + 1); };
  return 2 / (1 - radius * radius) * series(radius, power);
}

}  // namespace expsum::detail
