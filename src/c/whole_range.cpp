// The fits and transforms of the C interface.

#include <expsum/whole_range.hpp>

#include "src/c/series.h"
#include "src/c/status.h"
#include "src/transforms/sweeps.h"

namespace {

namespace detail = expsum::detail;

using detail::c_array;

template <class Point>
struct CArrays {
  const Point* sources;
  const double* weights;
  std::size_t source_count;
  const Point* targets;
  double* out;
  std::size_t target_count;

  [[nodiscard]] detail::TransformArrays checked(std::string_view caller) const {
    return {detail::Points<Point>{c_array(caller, "sources", sources, source_count),
                                  c_array(caller, "targets", targets, target_count)},
            {weights, weights != nullptr ? source_count : 0},
            c_array(caller, "out", out, target_count)};
  }

  [[nodiscard]] int convolve(const expsum_series* series, int side) const {
    return detail::status_of([&] {
      const detail::TransformArrays arrays = checked("convolve");
      detail::convolve_any(detail::not_null("convolve", "series", series).value, arrays,
                           static_cast<expsum::Side>(side));
    });
  }

  [[nodiscard]] int gauss_transform(expsum::GaussOptions options) const {
    return detail::status_of(
        [&] { detail::gauss_transform_any(checked("gauss_transform"), options); });
  }
};

template <class Make>
int hand_over(std::string_view caller, expsum_series** series, double* error, const Make& make) {
  return detail::status_of([&] {
    expsum_series*& result = detail::not_null(caller, "series", series);
    const expsum::Fit fit = make();
    result = new expsum_series{fit.sum};
    if (error != nullptr) {
      *error = fit.error;
    }
  });
}

}  // namespace

int expsum_series_create(const expsum_coefficients* coefficients, expsum_series** series) {
  constexpr std::string_view kCaller = "series_create";
  return hand_over(kCaller, series, nullptr, [&] {
    const expsum_coefficients& c = detail::not_null(kCaller, "coefficients", coefficients);
    const auto column = [&](const char* name, const double* start, bool is_optional) {
      const auto values =
          c_array(kCaller, name, start, is_optional && start == nullptr ? 0 : c.count);
      return std::vector(values.begin(), values.end());
    };
    return expsum::Fit{expsum::ExponentialSum({column("weights", c.weights, false),
                                               column("exponents", c.exponents, false),
                                               column("frequencies", c.frequencies, true),
                                               column("sine_weights", c.sine_weights, true),
                                               {c.constant},
                                               c.origin}),
                       0};
  });
}

int expsum_fit_power(double alpha, double lower, double upper, double tolerance, int error_kind,
                     expsum_series** series, double* error) {
  return hand_over("fit_power", series, error, [&] {
    return expsum::fit_power(alpha, lower, upper,
                             {tolerance, detail::error_kind_of("fit_power", error_kind)});
  });
}

int expsum_fit_gaussian(double variance, double tolerance, expsum_series** series, double* error) {
  return hand_over("fit_gaussian", series, error,
                   [&] { return expsum::fit_gaussian(variance, {tolerance}); });
}

void expsum_series_destroy(expsum_series* series) { delete series; }

int expsum_series_coefficients(const expsum_series* series, expsum_coefficients* coefficients) {
  constexpr std::string_view kCaller = "series_coefficients";
  return detail::status_of([&] {
    const expsum::ExponentialSum& f = detail::not_null(kCaller, "series", series).value;
    detail::not_null(kCaller, "coefficients", coefficients) = {
        f.weights().size(),
        f.origin(),
        f.polynomial().empty() ? 0 : f.polynomial().front(),
        f.weights().data(),
        f.exponents().data(),
        f.frequencies().data(),
        f.sine_weights().data()};
  });
}

int expsum_series_evaluate(const expsum_series* series, const double* x, double* y, size_t n) {
  constexpr std::string_view kCaller = "series_evaluate";
  return detail::status_of([&] {
    detail::not_null(kCaller, "series", series)
        .value(c_array(kCaller, "x", x, n), c_array(kCaller, "y", y, n));
  });
}

int expsum_convolve(const expsum_series* series, const double* sources, const double* weights,
                    size_t source_count, const double* targets, double* out, size_t target_count,
                    int side) {
  return CArrays<double>{sources, weights, source_count, targets, out, target_count}.convolve(
      series, side);
}

int expsum_gauss_transform(const double* sources, const double* weights, size_t source_count,
                           const double* targets, double* out, size_t target_count, double variance,
                           double tolerance, int cumulative) {
  return CArrays<double>{sources, weights, source_count, targets, out, target_count}
      .gauss_transform({variance, tolerance, cumulative != 0});
}

int expsum_convolve_int64(const expsum_series* series, const int64_t* sources,
                          const double* weights, size_t source_count, const int64_t* targets,
                          double* out, size_t target_count, int side) {
  return CArrays<int64_t>{sources, weights, source_count, targets, out, target_count}.convolve(
      series, side);
}

int expsum_gauss_transform_int64(const int64_t* sources, const double* weights, size_t source_count,
                                 const int64_t* targets, double* out, size_t target_count,
                                 double variance, double tolerance, int cumulative) {
  return CArrays<int64_t>{sources, weights, source_count, targets, out, target_count}
      .gauss_transform({variance, tolerance, cumulative != 0});
}

int expsum_gauss_transform_2d(const double* sources, const double* weights, size_t source_count,
                              const double* targets, double* out, size_t target_count,
                              double variance, double tolerance) {
  return detail::status_of([&] {
    constexpr std::string_view kCaller = "gauss_transform";
    using Point = const std::array<double, 2>;
    detail::gauss_transform_plane(
        c_array(kCaller, "sources", reinterpret_cast<Point*>(sources), source_count),
        {weights, weights != nullptr ? source_count : 0},
        c_array(kCaller, "targets", reinterpret_cast<Point*>(targets), target_count),
        c_array(kCaller, "out", out, target_count), {variance, tolerance});
  });
}
