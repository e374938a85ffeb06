#include <algorithm>
#include <cmath>
#include <expsum/whole_range.hpp>

#include "src/sums/complex.h"
#include "src/sums/general_plan.h"
#include "src/sums/model.h"
#include "src/transforms/sweeps.h"

namespace expsum {
namespace detail {
namespace {

constexpr std::string_view kConvolveCaller = "convolve";

// Re(amplitude e^((exponent + i frequency) d))
struct DistanceTerm {
  Complex amplitude;
  double exponent;
  double frequency;
};

// Those that oscillate come first, so that they share their groups.
std::vector<DistanceTerm> terms_of(const ExponentialSum& f) {
  const auto refuse_growth = [](const std::string& name, std::size_t k, const char* rule,
                                double value) {
    refuse(kConvolveCaller, "the sum must not grow, so its " + name + "[" + std::to_string(k) + "]",
           rule, value);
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
      refuse(kConvolveCaller, "term " + std::to_string(k) +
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

// The terms in groups, with their amplitudes times 2^-exponent, which brings the largest near 1.
struct Groups {
  std::vector<kernels::Rates> rates;
  std::vector<kernels::Recurrence> at_start;
  int exponent = 0;

  explicit Groups(const std::vector<DistanceTerm>& terms)
      : rates((terms.size() + kernels::kGroupTerms - 1) / kernels::kGroupTerms),
        at_start(rates.size()) {
    constexpr double kDecayed = 20;  // Twice this gives e^z - 1 = -1.
    constexpr double kMostTurns = 0x1p50;
    Wide largest = 0;
    for (const DistanceTerm& term : terms) {
      largest = std::max({largest, abs(term.amplitude.real), abs(term.amplitude.imaginary)});
    }
    exponent = largest.exponent();
    for (std::size_t k = 0; k < terms.size(); ++k) {
      kernels::Rates& group = rates[k / kernels::kGroupTerms];
      kernels::ComplexLanes& amplitudes = at_start[k / kernels::kGroupTerms].amplitude;
      const std::size_t lane = k % kernels::kGroupTerms;
      const Complex amplitude = terms[k].amplitude * Wide(1, -exponent);
      amplitudes.real[lane] = static_cast<double>(amplitude.real);
      amplitudes.imaginary[lane] = static_cast<double>(amplitude.imaginary);
      group.exponent[lane] = terms[k].exponent;
      group.exponent_reach[lane] = reach(kDecayed, terms[k].exponent);
      group.half_turns[lane] = static_cast<double>(Wide(terms[k].frequency) / precise::kPi);
      group.turns_reach[lane] = reach(kMostTurns, group.half_turns[lane]);
      group.oscillates = group.oscillates || terms[k].frequency != 0;
    }
  }

  [[nodiscard]] Sweep sweep() const {
    return [this, states = at_start](kernels::Stretch& stretch) mutable {
      stretch.terms.fill({});
      for (std::size_t g = 0; g < rates.size(); ++g) {
        convolution.call<&ConvolutionEntries::group>(&rates[g], &states[g], &stretch);
      }
    };
  }
};

}  // namespace
}  // namespace detail

void convolve(const ExponentialSum& f, std::span<const double> sources,
              std::span<const double> weights, std::span<const double> targets,
              std::span<double> out, Side side) {
  using namespace detail;
  const bool both = is_second(kConvolveCaller, "side", side);
  rounding_to_nearest([&] {
    const Groups groups(terms_of(f));
    const Sweeps sweeps(kConvolveCaller, {sources, weights, targets, out});
    double at_zero = 0;
    for (const kernels::Recurrence& group : groups.at_start) {
      at_zero += group.at_no_distance();
    }
    sweeps.run(
        {groups.sweep(), both ? groups.sweep() : Sweep(), at_zero, groups.exponent, -HUGE_VAL});
  });
}

}  // namespace expsum
