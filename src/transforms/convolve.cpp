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

// The largest weight and the largest amplitude are each scaled to about 2^this. That leaves their
// products room to add up, and all the rest of the doubles to decay through.
constexpr int kWorkingExponent = 470;

// Adds the terms of all groups at the points of a stretch. A few groups at a time are added up
// plainly, and those sums with their rounding errors, so that the error does not grow with the
// terms.
class GroupSweep {
 public:
  GroupSweep(std::span<const kernels::Rates> rates, std::vector<kernels::Recurrence> states)
      : rates_(rates), states_(std::move(states)) {}

  void operator()(kernels::Stretch& stretch) {
    add_groups(0, stretch);
    if (rates_.size() <= kPlainGroups) {
      return;
    }
    totals_.assign(stretch.terms.begin(), stretch.terms.end());
    errors_.assign(totals_.size(), {});
    for (std::size_t first = kPlainGroups; first < rates_.size(); first += kPlainGroups) {
      add_groups(first, stretch);
      for_each_lane([&](std::size_t i, std::size_t k) {
        const DoubleDouble sum = DoubleDouble::sum(totals_[i][k], stretch.terms[i][k]);
        totals_[i][k] = sum.high;
        errors_[i][k] += sum.low;
      });
    }
    for_each_lane(
        [&](std::size_t i, std::size_t k) { stretch.terms[i][k] = totals_[i][k] + errors_[i][k]; });
  }

 private:
  static constexpr std::size_t kPlainGroups = 8;

  void add_groups(std::size_t first, kernels::Stretch& stretch) {
    stretch.terms.fill({});
    for (std::size_t g = first; g < std::min(first + kPlainGroups, rates_.size()); ++g) {
      convolution.call<&ConvolutionEntries::group>(&rates_[g], &states_[g], &stretch);
    }
  }

  template <class Action>
  static void for_each_lane(const Action& action) {
    for (std::size_t i = 0; i < kernels::kStretchPoints; ++i) {
      for (std::size_t k = 0; k < kernels::kGroupTerms; ++k) {
        action(i, k);
      }
    }
  }

  std::span<const kernels::Rates> rates_;
  std::vector<kernels::Recurrence> states_;
  std::vector<kernels::Lanes> totals_;
  std::vector<kernels::Lanes> errors_;
};

// The terms in groups, with their amplitudes times 2^-exponent.
struct Groups {
  std::vector<kernels::Rates> rates;
  std::vector<kernels::Recurrence> at_start;
  int exponent = 0;

  explicit Groups(const std::vector<DistanceTerm>& terms)
      : rates((terms.size() + kernels::kGroupTerms - 1) / kernels::kGroupTerms),
        at_start(rates.size()) {
    // These are exponents over half a gap. e^-1400 takes any T below what is negligible.
    constexpr double kDecayed = 700;
    constexpr double kShort = 0.17;
    constexpr double kMostTurns = 0x1p50;
    Wide largest = 0;
    for (const DistanceTerm& term : terms) {
      largest = std::max({largest, abs(term.amplitude.real), abs(term.amplitude.imaginary)});
    }
    exponent = largest.exponent() - kWorkingExponent;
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
};

}  // namespace

void convolve_any(const ExponentialSum& f, const TransformArrays& arrays, Side side) {
  const bool both = is_second(kConvolveCaller, "side", side);
  rounding_to_nearest([&] {
    const Groups groups(terms_of(f));
    const Sweep sweep = GroupSweep(groups.rates, groups.at_start);
    run_sweeps(kConvolveCaller, arrays,
               {.rising = sweep,
                .falling = both ? sweep : Sweep(),
                .falling_at_zero = at_no_distance(groups.at_start),
                .exponent = groups.exponent,
                .weight_exponent = kWorkingExponent,
                .reads_gap_errors = true});
  });
}

void convolve_integers(const ExponentialSum& f, std::span<const std::int64_t> sources,
                       std::span<const double> weights, std::span<const std::int64_t> targets,
                       std::span<double> out, Side side) {
  convolve_any(f, {Points<std::int64_t>{sources, targets}, weights, out}, side);
}

}  // namespace detail

void convolve(const ExponentialSum& f, std::span<const double> sources,
              std::span<const double> weights, std::span<const double> targets,
              std::span<double> out, Side side) {
  detail::convolve_any(f, {detail::Points<double>{sources, targets}, weights, out}, side);
}

}  // namespace expsum
