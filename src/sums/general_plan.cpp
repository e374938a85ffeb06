#include "src/sums/general_plan.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>

#include "src/sums/precise.h"
#include "src/sums/wide.h"

namespace expsum::detail {
namespace {

using Coefficients = ExponentialSum::Coefficients;
using Limits = std::numeric_limits<double>;

kernels::GeneralTerm plan_term(double weight, double sine_weight, double exponent,
                               double frequency) {
  constexpr double kBeyondAnyWeight = 1500;  // e^1500 is more than the range of doubles.
  constexpr double kMostTurns = 0x1p50;      // Beyond this, neighbouring y are a turn apart.
  int scale = 0;
  std::frexp(std::max(std::abs(weight), std::abs(sine_weight)), &scale);
  int frequency_scale = 0;
  const DoubleDouble turns = std::frexp(frequency, &frequency_scale) / (2 * precise::kPi);
  const double turns_high = std::ldexp(turns.high, frequency_scale);
  return {.exponent = exponent,
          .exponent_reach = reach(kBeyondAnyWeight, exponent),
          .turns = {turns_high, std::ldexp(turns.low, frequency_scale)},
          .turns_reach = reach(kMostTurns, turns_high),
          .scale = static_cast<double>(scale),
          .cosine = std::ldexp(weight, -scale),
          .sine = std::ldexp(sine_weight, -scale)};
}

// The limit as x goes to direction times infinity. The fastest-growing part decides.
double limit(const Coefficients& c, double direction) {
  struct Part {
    Wide steady = 0;
    double swing = 0;
  };
  // By exponent, then by degree; the largest first.
  std::map<std::pair<double, std::size_t>, Part, std::greater<>> parts;
  for (std::size_t k = 0; k < c.weights.size(); ++k) {
    Part& part = parts[{direction * c.exponents[k], 0}];
    if (c.frequencies[k] == 0) {
      part.steady += c.weights[k];
    } else {
      part.swing += std::hypot(c.weights[k], c.sine_weights[k]);
    }
  }
  for (std::size_t i = 0; i < c.polynomial.size(); ++i) {
    parts[{0, i}].steady += (i % 2 == 1 ? direction : 1) * c.polynomial[i];
  }
  for (const auto& [growth, part] : parts) {
    if (growth.first < 0 || (part.steady == 0 && part.swing == 0)) {
      continue;
    }
    if (growth.first == 0 && growth.second == 0) {
      return part.swing == 0 ? static_cast<double>(part.steady) : Limits::quiet_NaN();
    }
    return abs(part.steady) > part.swing ? (part.steady < 0 ? -1 : 1) * Limits::infinity()
                                         : Limits::quiet_NaN();
  }
  return 0;
}

}  // namespace

kernels::GeneralPlan general_plan(const Coefficients& coefficients) {
  const auto& [weights, exponents, frequencies, sine_weights, polynomial, origin] = coefficients;
  kernels::GeneralPlan plan{.origin = origin,
                            .negligible = kernels::kTiny<double>,
                            .terms = {},
                            .polynomial = {polynomial.rbegin(), polynomial.rend()},
                            .at_minus_infinity = limit(coefficients, -1),
                            .at_plus_infinity = limit(coefficients, 1)};
  for (std::size_t k = 0; k < weights.size(); ++k) {
    const double sine_weight = frequencies[k] == 0 ? 0 : sine_weights[k];
    plan.terms.push_back(plan_term(weights[k], sine_weight, exponents[k], frequencies[k]));
    const double fastest = std::max({1.0, std::abs(exponents[k]), std::abs(frequencies[k])});
    plan.negligible = std::min(plan.negligible, kernels::kTiny<double> / fastest);
  }
  std::reverse(plan.terms.begin(), plan.terms.end());  // Sums list their largest terms first.
  return plan;
}

}  // namespace expsum::detail
