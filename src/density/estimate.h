// A Gaussian density estimate, for points in units of the kernel's standard deviation.
#pragma once

#include <span>

#include "src/transforms/poll.h"

namespace expsum::detail::density {

// All finite, with at least one source.
struct Whitened {
  std::span<const double> sources;  // Axis by axis.
  std::span<const double> weights;  // Positive, with a sum of 1.
  std::span<const double> targets;  // Point by point.
  std::span<const double> widths;   // The factors by which each axis has been shrunk.
};

// The density at each target, or its logarithm.
void estimate(const Whitened& points, std::span<double> out, bool as_logs, const Poll& poll);

}  // namespace expsum::detail::density
