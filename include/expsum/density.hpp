// Gaussian kernel density estimates, with a small relative error however far out the target is.
#pragma once

#include <expsum/detail/export.h>

#include <cstddef>
#include <expsum/detail/span.hpp>
#include <span>

namespace expsum {

struct DensityOptions {
  std::size_t dimensions = 1;
  double bandwidth = 1;    // The kernel's standard deviation, along every axis.
  bool logarithm = false;  // The logarithm of the density, which does not underflow.
};

namespace detail::arrays {
EXPSUM_EXPORT void gaussian_density(std::span<const double> sources,
                                    std::span<const double> weights,
                                    std::span<const double> targets, std::span<double> out,
                                    DensityOptions options);
}  // namespace detail::arrays

/// out[j] = the weighted mean, over the sources, of the normal density around each at target j.
///
/// A point is `dimensions` numbers in a row. Empty weights are all equal. The relative error is at
/// most 1e-7, and in one and two dimensions the time is linear. A point that is not finite, a
/// negative weight or a wrong length throws std::invalid_argument before anything is written.
template <class = void>
void gaussian_density(detail::Span<const double> sources, detail::Span<const double> weights,
                      detail::Span<const double> targets, detail::Span<double> out,
                      DensityOptions options = {}) {
  detail::arrays::gaussian_density(*sources, *weights, *targets, *out, options);
}

}  // namespace expsum
