// A fit for a whole range, a convolution with it, and the paper's remark: the best sum for the
// first interval serves all others.

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <expsum/all.hpp>
#include <numbers>
#include <vector>

namespace {

bool convolves() {
  const std::vector<double> sources = {0, 1, 4};
  const std::vector<double> weights = {1, -2, 3};
  const std::vector<double> targets = {5, 2};
  std::vector<double> out(targets.size());

  const auto [f, error] = expsum::fit_power(0.5, 1e-3, 1e3, expsum::Tolerance{1e-9});
  expsum::convolve(f, sources, weights, targets, out);  // out[1] = 1/√2 - 2/√1
  const bool is_right = std::abs(out[1] - (std::sqrt(0.5) - 2)) <= 3 * error;

  expsum::gauss_transform(sources, /*weights=*/{}, targets, out, {.variance = 4});
  return is_right && std::abs(out[1] - (2 * std::exp(-0.5) + std::exp(-0.125))) <= 3e-12;
}

bool estimates_a_density() {
  const std::vector<double> x = {0, 30};
  std::vector<double> y(x.size());
  expsum::gaussian_density(x, /*weights=*/{}, /*targets=*/x, y, {.bandwidth = 0.3});
  return std::abs(y[0] * 2 * 0.3 * std::sqrt(2 * std::numbers::pi) - 1) <= 1e-7;
}

bool carries_a_fit() {
  // 1/(1 + x) on [0, 9] is 1/s on [1, 10], with the origin moved.
  const auto [f, error] = expsum::fit_power(1, 1, 10, expsum::Tolerance{1e-8});
  const expsum::ExponentialSum first({.weights = {f.weights().begin(), f.weights().end()},
                                      .exponents = {f.exponents().begin(), f.exponents().end()},
                                      .origin = -1});
  const expsum::ReciprocalSum carried(first, /*a=*/1, /*length=*/9, error);
  const expsum::ReciprocalSum laguerre(carried.order());  // As many terms, on the same intervals.

  double of_carried = 0;
  double of_laguerre = 0;
  for (int i = 0; i < 6000; ++i) {
    const double x = std::pow(10, i / 1000.0) - 1;
    of_carried = std::max(of_carried, std::abs(carried(x) * (1 + x) - 1));
    of_laguerre = std::max(of_laguerre, std::abs(laguerre(x) * (1 + x) - 1));
  }
  std::printf("%d terms, relative error up to 1e6: %.1e carried, %.1e by Gauss-Laguerre\n",
              carried.order().terms, of_carried, of_laguerre);
  return of_carried <= 10 * error && of_carried < of_laguerre / 1000;
}

}  // namespace

int main() { return convolves() && estimates_a_density() && carries_a_fit() ? 0 : 1; }
