// One exponential sum for a whole range, and convolution with such a sum in linear time.
//
// docs/convolution.md is the manual. A bad argument throws std::invalid_argument, before anything
// is written.
#pragma once

#include <expsum/detail/export.h>

#include <array>
#include <cstdint>
#include <expsum/detail/misuse.hpp>
#include <expsum/detail/span.hpp>
#include <expsum/exponential_sum.hpp>
#include <expsum/sums.hpp>
#include <span>

namespace expsum {

struct Fit {
  ExponentialSum sum;
  double error;  // The largest on the range, of the tolerance's kind, rounding included.
};

// x^-alpha on [lower, upper], with positive weights and the fewest terms, give or take one.
// 0.01 <= alpha <= 4, and upper / lower <= 1e12. The tolerance is at least 1e-13, or if it is
// absolute, that times lower^-alpha.
[[nodiscard]] EXPSUM_EXPORT Fit fit_power(double alpha, double lower, double upper,
                                          Tolerance tolerance);

// exp(-x² / (2 variance)) for x >= 0, as damped cosines. The tolerance is absolute and at least
// 1e-13.
[[nodiscard]] EXPSUM_EXPORT Fit fit_gaussian(double variance, Tolerance tolerance);

enum class Side { kCausal, kBoth, kEarlier };

// out[j] = Σ weights[i] f(targets[j] - sources[i]) over the sources[i] <= targets[j], or with
// kEarlier over those < targets[j]. With kBoth it is Σ weights[i] f(|targets[j] - sources[i]|) over
// all. f must not grow.
//
// The points come in any order, and empty weights mean ones. `out` may overlap any input.
EXPSUM_EXPORT void convolve(const ExponentialSum& f, std::span<const double> sources,
                            std::span<const double> weights, std::span<const double> targets,
                            std::span<double> out, Side side = Side::kCausal);

struct GaussOptions {
  double variance = 1;
  double tolerance = 1e-12;  // Absolute, and at least 1e-13. It may be set from a Tolerance.
  bool cumulative = false;   // The terms are then Φ((targets[j] - sources[i]) / √variance).
};

// out[j] = Σ weights[i] exp(-(targets[j] - sources[i])² / (2 variance)), to an absolute error of
// tolerance Σ |weights[i]|. The arrays are as above.
EXPSUM_EXPORT void gauss_transform(std::span<const double> sources, std::span<const double> weights,
                                   std::span<const double> targets, std::span<double> out,
                                   GaussOptions options = {});

// The same two, for any contiguous containers.
template <class = void>
void convolve(const ExponentialSum& f, detail::Span<const double> sources,
              detail::Span<const double> weights, detail::Span<const double> targets,
              detail::Span<double> out, Side side = Side::kCausal) {
  expsum::convolve(f, *sources, *weights, *targets, *out, side);
}

template <class = void>
void gauss_transform(detail::Span<const double> sources, detail::Span<const double> weights,
                     detail::Span<const double> targets, detail::Span<double> out,
                     GaussOptions options = {}) {
  expsum::gauss_transform(*sources, *weights, *targets, *out, options);
}

namespace detail {

// It has no default constructor, so that a call with {} for both kinds of point means doubles.
template <class Point>
struct GivenSources : Span<const Point> {
  using Base = Span<const Point>;

  template <std::convertible_to<Base> Array>
  GivenSources(Array&& array)  // NOLINT(bugprone-forwarding-reference-overload): it copies too.
      : Base(std::forward<Array>(array)) {}

  template <class Start, class End>
  requires std::constructible_from<Base, Start, End> GivenSources(Start start, End end)
      : Base(start, end) {}
};
using IntegerSources = GivenSources<std::int64_t>;

// What {Tolerance{...}} matches. As GaussOptions, it would set the variance.
struct ToleranceFirst {
  ToleranceFirst(std::same_as<Tolerance> auto, auto...);
};

EXPSUM_EXPORT void gauss_transform_plane(std::span<const std::array<double, 2>> sources,
                                         std::span<const double> weights,
                                         std::span<const std::array<double, 2>> targets,
                                         std::span<double> out, GaussOptions options);
EXPSUM_EXPORT void convolve_integers(const ExponentialSum& f, std::span<const std::int64_t> sources,
                                     std::span<const double> weights,
                                     std::span<const std::int64_t> targets, std::span<double> out,
                                     Side side);
EXPSUM_EXPORT void gauss_transform_integers(std::span<const std::int64_t> sources,
                                            std::span<const double> weights,
                                            std::span<const std::int64_t> targets,
                                            std::span<double> out, GaussOptions options);

}  // namespace detail

// The same two, for points of std::int64_t, such as times in nanoseconds. The gaps between them are
// taken exactly, however large the points are.
template <class = void>
void convolve(const ExponentialSum& f, detail::IntegerSources sources,
              detail::Span<const double> weights, detail::Span<const std::int64_t> targets,
              detail::Span<double> out, Side side = Side::kCausal) {
  detail::convolve_integers(f, *sources, *weights, *targets, *out, side);
}

template <class = void>
void gauss_transform(detail::IntegerSources sources, detail::Span<const double> weights,
                     detail::Span<const std::int64_t> targets, detail::Span<double> out,
                     GaussOptions options = {}) {
  detail::gauss_transform_integers(*sources, *weights, *targets, *out, options);
}

// For points in the plane, as (x, y) pairs, with the squared distance in place of the squared gap.
// `cumulative` is refused.
template <class = void>
void gauss_transform(detail::GivenSources<std::array<double, 2>> sources,
                     detail::Span<const double> weights,
                     detail::Span<const std::array<double, 2>> targets, detail::Span<double> out,
                     GaussOptions options = {}) {
  detail::gauss_transform_plane(*sources, *weights, *targets, *out, options);
}

// Write {.tolerance = ...}. Each of these makes the wrong call of one form above ambiguous.
void gauss_transform(std::span<const double>, std::span<const double>, std::span<const double>,
                     std::span<double>, detail::ToleranceFirst) = delete;
template <class = void>
void gauss_transform(detail::Span<const double>, detail::Span<const double>,
                     detail::Span<const double>, detail::Span<double>,
                     detail::ToleranceFirst) = delete;
template <class = void>
void gauss_transform(detail::IntegerSources, detail::Span<const double>,
                     detail::Span<const std::int64_t>, detail::Span<double>,
                     detail::ToleranceFirst) = delete;
template <class = void>
void gauss_transform(detail::GivenSources<std::array<double, 2>>, detail::Span<const double>,
                     detail::Span<const std::array<double, 2>>, detail::Span<double>,
                     detail::ToleranceFirst) = delete;

template <class = void>
detail::arrays_must_be_contiguous_and_double_and_the_output_not_const convolve(...) = delete;
template <class = void>
detail::arrays_must_be_contiguous_and_double_and_the_output_not_const gauss_transform(...) = delete;

}  // namespace expsum
