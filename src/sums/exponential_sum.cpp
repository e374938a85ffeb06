#include <cmath>
#include <expsum/exponential_sum.hpp>

#include "src/checks.h"
#include "src/sums/calculus.h"
#include "src/sums/general_plan.h"
#include "src/sums/nearest.h"
#include "src/targets/sums.h"

namespace expsum {
namespace {

using Coefficients = ExponentialSum::Coefficients;

constexpr std::string_view kName = "ExponentialSum";

void check_finite(const std::string& name, const std::vector<double>& values) {
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (!std::isfinite(values[i])) {
      detail::refuse(kName, name + "[" + std::to_string(i) + "]", "finite", values[i]);
    }
  }
}

void check_column(const std::string& name, const std::vector<double>& values, std::size_t count) {
  if (values.size() != count) {
    detail::refuse(kName, name + " must have one entry for each of the " + std::to_string(count) +
                              " weights, but has " + std::to_string(values.size()));
  }
  check_finite(name, values);
}

Coefficients completed(Coefficients c) {
  const std::size_t count = c.weights.size();
  for (std::vector<double>* optional : {&c.frequencies, &c.sine_weights}) {
    if (optional->empty()) {
      optional->resize(count);
    }
  }
  check_finite("weights", c.weights);
  check_column("exponents", c.exponents, count);
  check_column("frequencies", c.frequencies, count);
  check_column("sine_weights", c.sine_weights, count);
  check_finite("polynomial", c.polynomial);
  if (!std::isfinite(c.origin)) {
    detail::refuse(kName, "origin", "finite", c.origin);
  }
  return c;
}

}  // namespace

struct ExponentialSum::State {
  explicit State(Coefficients given)
      : coefficients(completed(std::move(given))),
        plan(detail::rounding_to_nearest([&] { return detail::general_plan(coefficients); })) {}

  Coefficients coefficients;
  kernels::GeneralPlan plan;
};

ExponentialSum::ExponentialSum(Coefficients coefficients)
    : state_(std::make_shared<const State>(std::move(coefficients))) {}

std::span<const double> ExponentialSum::weights() const noexcept {
  return state_->coefficients.weights;
}
std::span<const double> ExponentialSum::exponents() const noexcept {
  return state_->coefficients.exponents;
}
std::span<const double> ExponentialSum::frequencies() const noexcept {
  return state_->coefficients.frequencies;
}
std::span<const double> ExponentialSum::sine_weights() const noexcept {
  return state_->coefficients.sine_weights;
}
std::span<const double> ExponentialSum::polynomial() const noexcept {
  return state_->coefficients.polynomial;
}
double ExponentialSum::origin() const noexcept { return state_->coefficients.origin; }

void ExponentialSum::operator()(std::span<const double> x, std::span<double> y) const {
  detail::check_arrays({kName}, x, y);
  detail::general_sum.array(&state_->plan, x.data(), y.data(), x.size());
}

void ExponentialSum::operator()(std::span<double> values) const { (*this)(values, values); }

double ExponentialSum::operator()(double x) const {
  (*this)(std::span(&x, 1));
  return x;
}

ExponentialSum ExponentialSum::derivative() const {
  return ExponentialSum(
      detail::rounding_to_nearest([&] { return detail::derivative(state_->coefficients); }));
}

ExponentialSum ExponentialSum::antiderivative() const {
  return ExponentialSum(
      detail::rounding_to_nearest([&] { return detail::antiderivative(state_->coefficients); }));
}

double ExponentialSum::integral(double from, double to) const {
  if (kernels::is_nan(from) || kernels::is_nan(to)) {
    return NAN;
  }
  return from == to ? 0 : detail::rounding_to_nearest([&] {
    return detail::integral(state_->coefficients, from, to);
  });
}

}  // namespace expsum
