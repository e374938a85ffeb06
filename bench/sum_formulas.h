// The paper's four sums, as a careful user would write them on a math library: everything that does
// not depend on x is computed once.
#pragma once

#include <cmath>
#include <expsum/quadrature.hpp>
#include <expsum/sums.hpp>
#include <numbers>
#include <vector>

#include "bench/libraries.h"

namespace expsum::bench {

template <class Library>
class LaguerreFormulas {
  using V = typename Library::Doubles;

 public:
  explicit LaguerreFormulas(Order order)
      : rule_(gauss_laguerre(order.terms)),
        step_(std::log((order.rho + 1) / (order.rho - 1))),
        shift_(std::log((order.rho + 1) / order.rho)) {
    for (std::size_t k = 0; k < rule_.nodes.size(); ++k) {
      const double t = rule_.nodes[k];
      log_weights_.push_back(rule_.weights[k] / t);
      at_left_ += log_weights_[k] * std::exp(t / (order.rho + 1));
      at_right_ += log_weights_[k] * std::exp(-t / (order.rho - 1));
    }
  }

  [[nodiscard]] V reciprocal(V x) const {
    const V s = x + 1;
    const V inverse_scale = inverse_scale_of(index(s));
    return inverse_scale * terms(rule_.weights, s * inverse_scale - 1);
  }

  [[nodiscard]] V log(V x) const {
    const V j = index(x);
    return j * (at_left_ - at_right_) + at_left_ - terms(log_weights_, x * inverse_scale_of(j) - 1);
  }

 private:
  [[nodiscard]] V index(V s) const { return Library::floor(Library::log(s) * (1 / step_)); }
  [[nodiscard]] V inverse_scale_of(V j) const { return Library::exp(j * -step_ - shift_); }

  [[nodiscard]] V terms(const std::vector<double>& weights, V u) const {
    V sum{};
    for (std::size_t k = 0; k < weights.size(); ++k) {
      sum += weights[k] * Library::exp(-rule_.nodes[k] * u);
    }
    return sum;
  }

  QuadratureRule rule_;
  double step_;
  double shift_;
  std::vector<double> log_weights_;
  double at_left_ = 0;
  double at_right_ = 0;
};

template <class Library>
class HermiteFormulas {
  using V = typename Library::Doubles;

 public:
  explicit HermiteFormulas(Order order)
      : rule_(gauss_hermite(order.terms)),
        step_(std::sqrt(2 * order.terms / std::numbers::e) / order.rho) {
    const ErfSum sum(order);
    for (double j = 0; j * step_ <= kLimit; ++j) {
      prefixes_.push_back(sum(j * step_));
      heights_.push_back(2 / std::numbers::pi * std::exp(-j * j * step_ * step_));
    }
  }

  [[nodiscard]] V gaussian(V x) const {
    const V xi = (x < 0 ? -x : x) * (1 / std::numbers::sqrt2);
    const V b = Library::floor(xi * (1 / step_)) * step_;
    V sum{};
    for (std::size_t k = rule_.nodes.size() / 2; k < rule_.nodes.size(); ++k) {
      sum += rule_.weights[k] * Library::cos(2 * rule_.nodes[k] * (xi - b));
    }
    return 2 * std::numbers::inv_sqrtpi * Library::exp(b * (b - 2 * xi)) * sum;
  }

  [[nodiscard]] V erf(V x) const {
    const V size = x < 0 ? -x : x;
    const V a = size < kLimit ? size : V{} + kLimit;
    const V j = Library::floor(a * (1 / step_));
    const V b = j * step_;
    const V decay = Library::exp(-2 * b * (a - b));
    V sum{};
    for (std::size_t k = rule_.nodes.size() / 2; k < rule_.nodes.size(); ++k) {
      const double t = rule_.nodes[k];
      const auto [sine, cosine] = Library::sincos(2 * t * (a - b));
      sum += rule_.weights[k] * (b + decay * (t * sine - b * cosine)) / (b * b + t * t);
    }
    const V y = look_up(prefixes_, j) + look_up(heights_, j) * sum;
    return x < 0 ? -y : y;
  }

 private:
  static constexpr double kLimit = 6.5;

  static V look_up(const std::vector<double>& table, V j) {
    if constexpr (std::is_same_v<V, double>) {
      return table[static_cast<std::size_t>(j)];
    } else {
      for (std::size_t lane = 0; lane < sizeof(V) / sizeof(double); ++lane) {
        j[lane] = table[static_cast<std::size_t>(static_cast<int>(j[lane]))];
      }
      return j;
    }
  }

  QuadratureRule rule_;
  double step_;
  std::vector<double> prefixes_;
  std::vector<double> heights_;
};

}  // namespace expsum::bench
