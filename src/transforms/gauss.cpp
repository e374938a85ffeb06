// The Gauss transform: a convolution with a tabulated sum, on both sides.
//
// Φ(d) is 1 - Q(d) to the right of a source and Q(-d) to its left, where the tail Q is the integral
// of that sum. The 1 is one more term, which does not decay.

#include <cmath>
#include <expsum/whole_range.hpp>
#include <mutex>

#include "src/fits/gaussian.h"
#include "src/sums/complex.h"
#include "src/sums/model.h"
#include "src/transforms/sweeps.h"

namespace expsum {
namespace detail {
namespace {

using kernels::GaussianSteps;

void set_lane(kernels::ComplexLanes& lanes, std::size_t lane, const Complex& value) {
  lanes.real.at(lane) = static_cast<double>(value.real);
  lanes.imaginary.at(lane) = static_cast<double>(value.imaginary);
}

// Lanes without a term have λ = 0.
GaussianSteps make_steps(const GaussianTerms& sum) {
  GaussianSteps steps{
      {}, std::vector<kernels::ComplexLanes>(static_cast<std::size_t>(GaussianSteps::kLast) + 1)};
  for (std::size_t lane = 0; lane < sum.terms.size(); ++lane) {
    const Complex rate =
        Complex{sum.terms[lane][2], sum.terms[lane][3]} * (1 / GaussianSteps::kPerUnit);
    Complex coefficient = {1};
    for (std::size_t power = 1; power <= steps.series.size(); ++power) {
      coefficient = coefficient * rate * (1 / Wide(static_cast<double>(power)));
      set_lane(steps.series.at(power - 1), lane, coefficient);
    }
    const Complex factor = exponential(rate);
    Complex whole = {1};
    for (kernels::ComplexLanes& row : steps.whole) {
      set_lane(row, lane, {whole.real - 1, whole.imaginary});
      whole = whole * factor;
    }
    set_lane(steps.whole.back(), lane, {-1});
  }
  return steps;
}

// Each table takes 200 KB and milliseconds, and is made once. As the Gauss rules, it is never
// destroyed.
const GaussianSteps& steps_of(const GaussianTerms& sum) {
  struct Slot {
    std::once_flag made;
    GaussianSteps steps;
  };
  static auto& slots = *new std::array<Slot, kernels::kGroupTerms + 1>;
  Slot& slot = slots.at(sum.terms.size());
  std::call_once(slot.made, [&] { slot.steps = make_steps(sum); });
  return slot.steps;
}

kernels::Recurrence at_start(const GaussianTerms& sum, bool cumulative, bool rising) {
  kernels::Recurrence state;
  for (std::size_t lane = 0; lane < sum.terms.size(); ++lane) {
    const auto& [cosine, sine, exponent, frequency] = sum.terms[lane];
    const Complex amplitude = {cosine, -sine};
    const Complex divisor = Complex{exponent, frequency} * precise::sqrt(precise::kPi);
    set_lane(state.amplitude, lane,
             cumulative ? amplitude / (rising ? divisor : -divisor) : amplitude);
  }
  if (cumulative && rising) {
    set_lane(state.amplitude, sum.terms.size(), {1});
  }
  return state;
}

}  // namespace

void gauss_transform_any(const TransformArrays& arrays, GaussOptions options) {
  constexpr std::string_view kCaller = "gauss_transform";
  // Three for each point until T is next folded (see recurrence-inl.h), and those of one step.
  constexpr double kRoundings = 3 * kernels::kLongestFolding + 2 * kTermRoundings;
  check_positive(kCaller, "variance", options.variance);
  rounding_to_nearest([&] {
    GaussianTerms sum =
        shortest_gaussian(kCaller, options.tolerance, options.cumulative, kRoundings);
    // The longest sum would leave no lane for the 1. Folding at each point rounds less, so that a
    // shorter sum will do.
    const bool is_tight = sum.error > options.tolerance ||
                          (options.cumulative && sum.terms.size() == kernels::kGroupTerms);
    if (is_tight) {
      sum = shortest_gaussian(kCaller, options.tolerance, options.cumulative);
    }
    const kernels::GaussianSweep plan = {
        .steps = &steps_of(sum),
        .scale = 2 * GaussianSteps::kPerUnit * precise::gaussian_scale(options.variance).high,
        .lanes = sum.terms.size() + (options.cumulative ? 1 : 0),
        .is_tight = is_tight};
    const auto sweep = [&plan](const kernels::Recurrence& start) {
      return [&plan, state = start](kernels::Stretch& stretch) mutable {
        convolution.call<&ConvolutionEntries::gaussian>(&plan, &state, &stretch);
      };
    };
    const kernels::Recurrence falling = at_start(sum, options.cumulative, false);
    run_sweeps(kCaller, arrays,
               {.rising = sweep(at_start(sum, options.cumulative, true)),
                .falling = sweep(falling),
                .falling_at_zero = at_no_distance({&falling, 1}),
                .is_a_share = true});
  });
}

void gauss_transform_integers(std::span<const std::int64_t> sources,
                              std::span<const double> weights,
                              std::span<const std::int64_t> targets, std::span<double> out,
                              GaussOptions options) {
  gauss_transform_any({Points<std::int64_t>{sources, targets}, weights, out}, options);
}

}  // namespace detail

void gauss_transform(std::span<const double> sources, std::span<const double> weights,
                     std::span<const double> targets, std::span<double> out, GaussOptions options) {
  detail::gauss_transform_any({detail::Points<double>{sources, targets}, weights, out}, options);
}

}  // namespace expsum
