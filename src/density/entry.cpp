// gaussian_density of <expsum/density.hpp>: check, and bring the points to a bandwidth of 1.

#include <algorithm>
#include <cmath>
#include <expsum/density.hpp>
#include <vector>

#include "src/checks.h"
#include "src/density/estimate.h"
#include "src/sums/model.h"

namespace expsum::detail::density {
namespace {

constexpr std::string_view kCaller = "gaussian_density";

std::size_t count_of(std::string_view name, std::span<const double> points,
                     std::size_t dimensions) {
  if (points.size() % dimensions != 0) {
    refuse(kCaller, "the length of " + std::string(name), "a multiple of dimensions",
           static_cast<double>(points.size()));
  }
  return points.size() / dimensions;
}

double whitened(std::string_view name, std::span<const double> points, std::size_t i,
                double bandwidth) {
  if (!std::isfinite(points[i] / bandwidth)) {
    refuse(kCaller, std::string(name) + "[" + std::to_string(i) + "]",
           "finite, also over the bandwidth", points[i]);
  }
  return points[i] / bandwidth;
}

// They add up to 1.
std::vector<double> shares_of(std::span<const double> weights, std::size_t count) {
  if (!weights.empty() && weights.size() != count) {
    refuse(kCaller, "the length of weights", "0 or the number of sources",
           static_cast<double>(weights.size()));
  }
  double largest = weights.empty() ? 1 : 0;
  for (std::size_t i = 0; i < weights.size(); ++i) {
    if (!kernels::is_width(weights[i]) || std::isinf(weights[i])) {
      refuse(kCaller, "weights[" + std::to_string(i) + "]", "finite and 0 or more", weights[i]);
    }
    largest = std::max(largest, weights[i]);
  }
  if (count == 0 || largest == 0) {
    refuse(kCaller, "there must be a source with a positive weight");
  }
  std::vector<double> shares(count);
  double total = 0;
  for (std::size_t i = 0; i < count; ++i) {
    total += shares[i] = weights.empty() ? 1 : weights[i] / largest;
  }
  for (double& share : shares) {
    share /= total;
  }
  return shares;
}

void check_and_estimate(std::span<const double> sources, std::span<const double> weights,
                        std::span<const double> targets, std::span<double> out,
                        DensityOptions options) {
  const std::size_t dimensions = options.dimensions;
  check_positive(kCaller, "dimensions", static_cast<double>(dimensions));
  check_positive(kCaller, "bandwidth", options.bandwidth);
  if (count_of("targets", targets, dimensions) != out.size()) {
    refuse(kCaller, "the length of out", "the number of targets", static_cast<double>(out.size()));
  }
  std::vector<double> shares = shares_of(weights, count_of("sources", sources, dimensions));
  std::vector<double> by_axis;
  by_axis.reserve(sources.size());
  for (std::size_t axis = 0; axis < dimensions; ++axis) {
    for (std::size_t i = 0; i < shares.size(); ++i) {
      const double place = whitened("sources", sources, i * dimensions + axis, options.bandwidth);
      if (shares[i] > 0) {
        by_axis.push_back(place);
      }
    }
  }
  std::erase(shares, 0.0);
  std::vector<double> places(targets.size());
  for (std::size_t i = 0; i < places.size(); ++i) {
    places[i] = whitened("targets", targets, i, options.bandwidth);
  }
  std::vector<double> results(out.size());
  const std::vector<double> widths(dimensions, options.bandwidth);
  estimate({by_axis, shares, places, widths}, results, options.logarithm, [] {});
  std::copy(results.begin(), results.end(), out.begin());
}

}  // namespace
}  // namespace expsum::detail::density

void expsum::detail::arrays::gaussian_density(std::span<const double> sources,
                                              std::span<const double> weights,
                                              std::span<const double> targets,
                                              std::span<double> out, DensityOptions options) {
  rounding_to_nearest(
      [&] { density::check_and_estimate(sources, weights, targets, out, options); });
}
