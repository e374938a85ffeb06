// ExponentialSum. For calculus a term is read as Re(c e^(λy)), with c = weight - i sine_weight and
// λ = exponent + i frequency.

#include <algorithm>
#include <cmath>
#include <complex>
#include <expsum/exponential_sum.hpp>

#include "src/checks.h"
#include "src/dispatch.h"
#include "src/sums/general_plan.h"
#include "src/sums/precise.h"

namespace expsum {
namespace {

using Coefficients = ExponentialSum::Coefficients;
using detail::Wide;
using Complex = std::complex<Wide>;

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

Complex amplitude(const Coefficients& c, std::size_t k) {
  return {c.weights[k], c.frequencies[k] == 0 ? 0 : -c.sine_weights[k]};
}

Complex rate(const Coefficients& c, std::size_t k) { return {c.exponents[k], c.frequencies[k]}; }

void set_amplitude(Coefficients& c, std::size_t k, Complex value) {
  c.weights[k] = static_cast<double>(value.real());
  c.sine_weights[k] = static_cast<double>(0 - value.imag());
}

// e^z - 1, accurate for a small z too.
Complex exp_less_one(Complex z) {
  const Wide sine = std::sin(z.imag() / 2);
  return {std::expm1(z.real()) * std::cos(z.imag()) - 2 * sine * sine,
          std::exp(z.real()) * std::sin(z.imag())};
}

// The integral of e^(λy) from `lower` to `upper` > lower, taken from the end where it is largest.
Complex integral_of_exponential(Complex lambda, Wide lower, Wide upper) {
  const Wide start = lambda.real() > 0 ? upper : lower;
  const Wide length = upper - lower;
  if (std::isinf(length) && (std::isinf(start) || lambda.real() == 0)) {
    return NAN;
  }
  if (lambda == Complex{}) {
    return length;
  }
  const Complex falling = lambda.real() > 0 ? -lambda : lambda;
  return std::exp(lambda * start) * (std::isinf(length) ? -1 : exp_less_one(falling * length)) /
         falling;
}

// The mean of y^degree between two ends.
Wide mean_power(std::size_t degree, Wide lower, Wide upper) {
  Wide sum = 1;
  Wide power = 1;
  for (std::size_t i = 0; i < degree; ++i) {
    power *= lower;
    sum = sum * upper + power;
  }
  return sum / static_cast<Wide>(degree + 1);
}

}  // namespace

struct ExponentialSum::State {
  explicit State(Coefficients given)
      : coefficients(completed(std::move(given))), plan(detail::general_plan(coefficients)) {}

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
  detail::check_arrays(kName, x, y);
  detail::target().sums->general(state_->plan, x.data(), y.data(), x.size());
}

void ExponentialSum::operator()(std::span<double> values) const { (*this)(values, values); }

double ExponentialSum::operator()(double x) const {
  (*this)(std::span(&x, 1));
  return x;
}

ExponentialSum ExponentialSum::derivative() const {
  Coefficients c = state_->coefficients;
  for (std::size_t k = 0; k < c.weights.size(); ++k) {
    set_amplitude(c, k, amplitude(c, k) * rate(c, k));
  }
  c.polynomial.clear();
  for (std::size_t i = 1; i < polynomial().size(); ++i) {
    c.polynomial.push_back(static_cast<double>(i) * polynomial()[i]);
  }
  return ExponentialSum(std::move(c));
}

ExponentialSum ExponentialSum::antiderivative() const {
  Coefficients c = state_->coefficients;
  c.polynomial.assign(std::max<std::size_t>(polynomial().size() + 1, 2), 0);
  for (std::size_t i = 0; i < polynomial().size(); ++i) {
    c.polynomial[i + 1] = polynomial()[i] / static_cast<double>(i + 1);
  }
  Wide at_origin = 0;
  for (std::size_t k = 0; k < c.weights.size(); ++k) {
    const bool constant = rate(c, k) == Complex{};
    c.polynomial[1] += constant ? c.weights[k] : 0;
    set_amplitude(c, k, constant ? 0 : amplitude(c, k) / rate(c, k));
    at_origin += c.weights[k];
  }
  c.polynomial[0] = static_cast<double>(-at_origin);
  while (!c.polynomial.empty() && c.polynomial.back() == 0) {
    c.polynomial.pop_back();
  }
  return ExponentialSum(std::move(c));
}

double ExponentialSum::integral(double from, double to) const {
  if (!std::islessgreater(from, to)) {
    return from == to ? 0 : NAN;
  }
  const Coefficients& c = state_->coefficients;
  const Wide lower = Wide{std::min(from, to)} - c.origin;
  const Wide upper = Wide{std::max(from, to)} - c.origin;
  Wide total = 0;
  for (std::size_t k = 0; k < c.weights.size(); ++k) {
    if (amplitude(c, k) != Complex{}) {
      total += (amplitude(c, k) * integral_of_exponential(rate(c, k), lower, upper)).real();
    }
  }
  for (std::size_t i = 0; i < c.polynomial.size(); ++i) {
    if (c.polynomial[i] != 0) {
      total += c.polynomial[i] * mean_power(i, lower, upper) *
               integral_of_exponential(0, lower, upper).real();
    }
  }
  return static_cast<double>(from < to ? total : -total);
}

}  // namespace expsum
