#include "src/density/estimate.h"

#include <cmath>
#include <numbers>
#include <numeric>

#include "src/density/near_sums.h"
#include "src/generated/entries.h"
#include "src/sums/model.h"
#include "src/transforms/plane.h"

namespace expsum::detail::density {
namespace {

// The density at target j is sums[j] e^(-shifts[j] / 2), times a constant.
struct Arrays : Whitened {
  std::span<double> sums;
  std::span<double> shifts;
};

constexpr double kDensityTolerance = 1e-13;
constexpr double kLeastTrusted = kDensityTolerance / 5e-8;  // As a share of the weight in reach.

void transform_all(const Arrays& a, std::size_t dimensions, const Poll& poll) {
  const GaussOptions options = {1, kDensityTolerance};
  if (dimensions == 1) {
    return gauss_transform_any({Points<double>{a.sources, a.targets}, a.weights, a.sums, poll},
                               options);
  }
  const Buffer<PlanePoint> sources(a.weights.size());
  for (std::size_t i = 0; i < a.weights.size(); ++i) {
    sources[i] = {a.sources[i], a.sources[a.weights.size() + i]};
  }
  const std::span targets(reinterpret_cast<const PlanePoint*>(a.targets.data()), a.sums.size());
  transform_plane({sources.span(), targets}, a.weights, a.sums, options, poll);
}

// With more dimensions than the sources have, their other coordinates are 0.
Cloud cloud_of(const Arrays& a, std::size_t dimensions) {
  const std::size_t count = a.weights.size();
  Cloud cloud;
  cloud.resize(dimensions, count);
  for (std::size_t axis = 0; axis * count < a.sources.size(); ++axis) {
    std::copy_n(&a.sources[axis * count], count, cloud.along(axis));
  }
  for_double::log.array(a.weights.data(), cloud.starts(), count);
  std::for_each_n(cloud.starts(), count, [](double& start) { start *= -2; });
  return cloud;
}

void sum_all_pairs(const Arrays& a, std::size_t dimensions, const Poll& poll) {
  const Cloud cloud = cloud_of(a, dimensions);
  for (std::size_t j = 0; j < a.sums.size(); ++j) {
    if (j % 64 == 0 || a.sources.size() > 1000) {
      poll();
    }
    const auto [sum, shift] = cloud.sum_at(&a.targets[j * dimensions], cloud.size(), 0);
    a.sums[j] = sum;
    a.shifts[j] = shift;
  }
}

// At least the weight within 24 standard deviations of any one point. The error that the transform
// makes for a source dies away too, and is below a billionth of its tolerance out there.
double most_weight_in_reach(const Arrays& a, std::size_t dimensions) {
  // Boxes that share a bin only make the bound larger.
  constexpr double kSide = 48;
  constexpr int kBits = 16;
  std::vector<double> bins(std::size_t{1} << kBits);
  for (std::size_t i = 0; i < a.weights.size(); ++i) {
    std::uint64_t hash = 0;
    for (std::size_t axis = 0; axis < dimensions; ++axis) {
      const double place = std::clamp(a.sources[axis * a.weights.size() + i] / kSide, -1e12, 1e12);
      hash = (hash + static_cast<std::uint64_t>(static_cast<std::int64_t>(place))) *
             0x9e3779b97f4a7c15;
    }
    bins[hash >> (64 - kBits)] += a.weights[i];
  }
  return static_cast<double>(2 * dimensions) * std::ranges::max(bins);
}

// The transform's error is absolute, and too large for these.
void redo_small_sums(const Arrays& a, std::size_t dimensions, const Poll& poll) {
  double least = kLeastTrusted * std::accumulate(a.weights.begin(), a.weights.end(), 0.0);
  if (std::ranges::count_if(a.sums, [least](double sum) { return sum < least; }) > 5000) {
    least = std::min(least, kLeastTrusted * most_weight_in_reach(a, dimensions) + least * 1e-9);
  }
  std::vector<Target> targets;
  for (std::size_t j = 0; j < a.sums.size(); ++j) {
    if (a.sums[j] < least) {
      const double* place = &a.targets[j * dimensions];
      targets.push_back({{place[0], dimensions == 2 ? place[1] : 0}, j, {}});
    }
  }
  if (targets.empty()) {
    return;
  }
  Cloud cloud = cloud_of(a, 2);
  find_near_sums(cloud, targets, poll);
  for (const Target& target : targets) {
    a.sums[target.number] = target.sum.sum;
    a.shifts[target.number] = target.sum.shift;
  }
}

void find_sums(const Arrays& a, const Poll& poll) {
  const std::size_t dimensions = a.sources.size() / a.weights.size();
  const auto sources = static_cast<double>(a.weights.size());
  const auto targets = static_cast<double>(a.sums.size());
  // A transform takes about as long as 150 pairs for each point, and 200,000 to start.
  if (dimensions > 2 || sources * targets <= 150 * (sources + targets) + 2e5) {
    return sum_all_pairs(a, dimensions, poll);
  }
  transform_all(a, dimensions, poll);
  redo_small_sums(a, dimensions, poll);
}

// From sums e^(-shifts / 2) to the density or its logarithm, in `sums`.
void normalize(const Arrays& a, bool as_logs) {
  using for_double::exp;
  using for_double::log;
  double log_volume = 0;
  for (const double width : a.widths) {
    log_volume += log.value(width * std::sqrt(2 * std::numbers::pi));
  }
  // The scale comes in two halves, so that only a result can leave the range.
  for (double& shift : a.shifts) {
    shift = (shift / 2 + log_volume) / -2;
  }
  if (as_logs) {
    log.array(a.sums.data(), a.sums.data(), a.sums.size());
  } else {
    exp.array(a.shifts.data(), a.shifts.data(), a.shifts.size());
  }
  for (std::size_t j = 0; j < a.sums.size(); ++j) {
    a.sums[j] = as_logs ? a.sums[j] + 2 * a.shifts[j] : a.sums[j] * a.shifts[j] * a.shifts[j];
  }
}

}  // namespace

void estimate(const Whitened& points, std::span<double> out, bool as_logs, const Poll& poll) {
  std::vector<double> shifts(out.size());
  const Arrays arrays = {points, out, shifts};
  rounding_to_nearest([&] {
    find_sums(arrays, poll);
    normalize(arrays, as_logs);
  });
}

}  // namespace expsum::detail::density
