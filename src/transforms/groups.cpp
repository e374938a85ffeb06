#include "src/transforms/groups.h"

#include <algorithm>

#include "src/sums/complex.h"
#include "src/sums/general_plan.h"
#include "src/sums/model.h"

namespace expsum::detail {
namespace {

// Re(amplitude e^((exponent + i frequency) d))
struct DistanceTerm {
  Complex amplitude;
  double exponent;
  double frequency;
};

// Those that oscillate come first, so that they share their groups.
std::vector<DistanceTerm> terms_of(std::string_view caller, const ExponentialSum& f) {
  const auto refuse_growth = [caller](const std::string& name, std::size_t k, const char* rule,
                                      double value) {
    refuse(caller, "the sum must not grow, so its " + name + "[" + std::to_string(k) + "]", rule,
           value);
  };
  std::vector<DistanceTerm> terms;
  for (std::size_t k = 0; k < f.weights().size(); ++k) {
    const double exponent = f.exponents()[k];
    const double frequency = f.frequencies()[k];
    const Complex amplitude = {f.weights()[k], frequency == 0 ? 0 : -f.sine_weights()[k]};
    if (amplitude == Complex{}) {
      continue;
    }
    if (exponent > 0) {
      refuse_growth("exponents", k, "at most 0", exponent);
    }
    terms.push_back(
        {amplitude * exponential(Complex{exponent, frequency} * -f.origin()), exponent, frequency});
    if (abs(terms.back().amplitude.real) + abs(terms.back().amplitude.imaginary) >
        2 * Wide(kernels::kLargest<double>)) {
      refuse(caller, "term " + std::to_string(k) +
                         " of the sum overflows at distance 0, since its origin is " +
                         text(f.origin()));
    }
  }
  for (std::size_t k = 0; k < f.polynomial().size(); ++k) {
    if (k > 0 && f.polynomial()[k] != 0) {
      refuse_growth("polynomial", k, "0", f.polynomial()[k]);
    }
  }
  if (!f.polynomial().empty() && f.polynomial()[0] != 0) {
    terms.push_back({{f.polynomial()[0]}, 0, 0});
  }
  std::stable_partition(terms.begin(), terms.end(),
                        [](const auto& term) { return term.frequency != 0; });
  return terms;
}

}  // namespace

Groups::Groups(std::string_view caller, const ExponentialSum& f, int wanted_exponent) {
  const std::vector<DistanceTerm> terms = terms_of(caller, f);
  rates.resize((terms.size() + kernels::kGroupTerms - 1) / kernels::kGroupTerms);
  at_start.resize(rates.size());
  // These are exponents over half a gap. e^-1400 takes any T below what is negligible.
  constexpr double kDecayed = 700;
  constexpr double kShort = 0.17;
  constexpr double kMostTurns = 0x1p50;
  Wide largest = 0;
  for (const DistanceTerm& term : terms) {
    largest = std::max({largest, abs(term.amplitude.real), abs(term.amplitude.imaginary)});
  }
  exponent = largest.exponent() - wanted_exponent;
  for (std::size_t k = 0; k < terms.size(); ++k) {
    kernels::Rates& group = rates[k / kernels::kGroupTerms];
    kernels::ComplexLanes& amplitudes = at_start[k / kernels::kGroupTerms].amplitude;
    const std::size_t lane = k % kernels::kGroupTerms;
    const Complex amplitude = terms[k].amplitude * Wide(1, -exponent);
    amplitudes.real[lane] = static_cast<double>(amplitude.real);
    amplitudes.imaginary[lane] = static_cast<double>(amplitude.imaginary);
    group.exponent[lane] = terms[k].exponent;
    group.negligible[lane] = reach(kernels::kTiny<double>, terms[k].exponent);
    group.short_reach = std::min(group.short_reach, reach(kShort, terms[k].exponent));
    group.exponent_reach[lane] = reach(kDecayed, terms[k].exponent);
    group.half_turns[lane] = static_cast<double>(Wide(terms[k].frequency) / precise::kPi);
    group.turns_reach[lane] = reach(kMostTurns, group.half_turns[lane]);
    group.oscillates = group.oscillates || terms[k].frequency != 0;
  }
}

}  // namespace expsum::detail
