// A term is read as Re(c e^(λy)), with c = weight - i sine_weight and λ = exponent + i frequency.

#include "src/sums/calculus.h"

#include <algorithm>
#include <cmath>

#include "src/sums/complex.h"

namespace expsum::detail {
namespace {

using Coefficients = ExponentialSum::Coefficients;

Complex amplitude(const Coefficients& c, std::size_t k) {
  return {c.weights[k], c.frequencies[k] == 0 ? 0 : -c.sine_weights[k]};
}

Complex rate(const Coefficients& c, std::size_t k) { return {c.exponents[k], c.frequencies[k]}; }

void set_amplitude(Coefficients& c, std::size_t k, Complex value) {
  c.weights[k] = static_cast<double>(value.real);
  c.sine_weights[k] = static_cast<double>(0 - value.imaginary);
}

// e^z - 1, accurate for a small z too.
Complex exp_less_one(Complex z) {
  if (abs(z.real) + abs(z.imaginary) < 0x1p-32) {
    return z * Complex{1 + z.real / 2, z.imaginary / 2};
  }
  const Complex power = exponential(z);
  return {power.real - 1, power.imaginary};
}

// The integral of e^(λy) from `lower` to `upper` > lower, taken from the end where it is largest.
Complex integral_of_exponential(Complex lambda, Wide lower, Wide upper) {
  const Wide start = lambda.real > 0 ? upper : lower;
  const Wide length = upper - lower;
  if (is_infinite(length) && (is_infinite(start) || lambda.real == 0)) {
    return {NAN};
  }
  if (lambda == Complex{}) {
    return {length};
  }
  const Complex falling = lambda.real > 0 ? -lambda : lambda;
  return exponential(lambda * start) *
         (is_infinite(length) ? Complex{-1} : exp_less_one(falling * length)) / falling;
}

// The mean of y^degree between two ends.
Wide mean_power(std::size_t degree, Wide lower, Wide upper) {
  Wide sum = 1;
  Wide power = 1;
  for (std::size_t i = 0; i < degree; ++i) {
    power *= lower;
    sum = sum * upper + power;
  }
  return sum / static_cast<double>(degree + 1);
}

}  // namespace

Coefficients derivative(const Coefficients& sum) {
  Coefficients c = sum;
  for (std::size_t k = 0; k < c.weights.size(); ++k) {
    set_amplitude(c, k, amplitude(c, k) * rate(c, k));
  }
  c.polynomial.clear();
  for (std::size_t i = 1; i < sum.polynomial.size(); ++i) {
    c.polynomial.push_back(static_cast<double>(i) * sum.polynomial[i]);
  }
  return c;
}

Coefficients antiderivative(const Coefficients& sum) {
  Coefficients c = sum;
  c.polynomial.assign(std::max<std::size_t>(sum.polynomial.size() + 1, 2), 0);
  for (std::size_t i = 0; i < sum.polynomial.size(); ++i) {
    c.polynomial[i + 1] = sum.polynomial[i] / static_cast<double>(i + 1);
  }
  Wide at_origin = 0;
  Wide slope = c.polynomial[1];
  for (std::size_t k = 0; k < c.weights.size(); ++k) {
    const bool constant = rate(c, k) == Complex{};
    slope += constant ? c.weights[k] : 0;
    set_amplitude(c, k, constant ? Complex{} : amplitude(c, k) / rate(c, k));
    at_origin += c.weights[k];
  }
  c.polynomial[0] = static_cast<double>(-at_origin);
  c.polynomial[1] = static_cast<double>(slope);
  while (!c.polynomial.empty() && c.polynomial.back() == 0) {
    c.polynomial.pop_back();
  }
  return c;
}

double integral(const Coefficients& c, double from, double to) {
  const Wide lower = Wide{std::min(from, to)} - c.origin;
  const Wide upper = Wide{std::max(from, to)} - c.origin;
  Wide total = 0;
  for (std::size_t k = 0; k < c.weights.size(); ++k) {
    if (amplitude(c, k) != Complex{}) {
      total += (amplitude(c, k) * integral_of_exponential(rate(c, k), lower, upper)).real;
    }
  }
  for (std::size_t i = 0; i < c.polynomial.size(); ++i) {
    if (c.polynomial[i] != 0) {
      total += c.polynomial[i] * mean_power(i, lower, upper) *
               integral_of_exponential({}, lower, upper).real;
    }
  }
  return static_cast<double>(from < to ? total : -total);
}

}  // namespace expsum::detail
