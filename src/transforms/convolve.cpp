#include <algorithm>
#include <expsum/whole_range.hpp>

#include "src/sums/model.h"
#include "src/transforms/groups.h"
#include "src/transforms/sweeps.h"

namespace expsum {
namespace detail {
namespace {

constexpr std::string_view kConvolveCaller = "convolve";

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

}  // namespace

void convolve_any(const ExponentialSum& f, const TransformArrays& arrays, Side side) {
  if (side != Side::kCausal && side != Side::kBoth && side != Side::kEarlier) {
    refuse(kConvolveCaller, "side", "one of its three named values", static_cast<int>(side));
  }
  rounding_to_nearest([&] {
    const Groups groups(kConvolveCaller, f, kWorkingExponent);
    const Sweep sweep = GroupSweep(groups.rates, groups.at_start);
    run_sweeps(kConvolveCaller, arrays,
               {.rising = sweep,
                .falling = side == Side::kBoth ? sweep : Sweep(),
                .falling_at_zero = at_no_distance(groups.at_start),
                .exponent = groups.exponent,
                .weight_exponent = kWorkingExponent,
                .reads_gap_errors = true,
                .targets_come_first = side == Side::kEarlier});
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
