#include <cmath>
#include <limits>

#include "src/sums/geometric.h"

namespace expsum {
namespace detail {
namespace {

constexpr OrderRules kLogRules{
    .name = "LogSum", .terms_step = 1, .rho_above = 2, .takes_relative = false};

class Log final : public SumModel {
 public:
  Log(Order order, LogSum::Form form) : SumModel(kLogRules.name, kLogRules.checked(order)) {
    const DoubleDouble rho = order.rho;
    const DoubleDouble width = 2 / (rho - 1);
    terms_ = laguerre_terms(order.terms, (rho + 1) / rho);
    for (auto& [weight, rate] : terms_) {
      weight = weight / rate;
      total_weight_ = total_weight_ + weight;
      plan_.interval_integral =
          plan_.interval_integral + weight * (1 - precise::exp(-rate * width));
    }
    plan_.grid = geometric_grid(1, width);
    plan_.terms = plan_terms(terms_, width.high, true);
    plan_.reduced = is_second(kLogRules.name, "form", form);
    plan_.powers_of_e = geometric_grid(1, precise::exp(1) - 1);
    plan_.intervals_per_power = std::ceil(1 / (plan_.grid.step.high + plan_.grid.step.low));
    interval_error_ = LaguerreError(order.terms).integral(1 / Wide{order.rho});
  }

  void evaluate(const double* x, double* y, std::size_t count) const override {
    log_sum.array(&plan_, x, y, count);
  }

  [[nodiscard]] double lowest() const override { return std::numeric_limits<double>::denorm_min(); }

  [[nodiscard]] std::int64_t index(double x) const override {
    return interval_of(log_sum, plan_, x);
  }

  [[nodiscard]] ErrorBound bound(double x) const override {
    const auto [power, j] = place_of(index(x));
    const auto v = static_cast<double>(x / left_edge(plan_.grid, j, power) - 1);
    const Wide size = x == 1 ? 0 : std::abs(precise::log(x).high);
    // The error has one sign, so below 1 the part of an interval cancels some of a whole one.
    const Wide truncation = interval_error_ * static_cast<double>(j < 0 ? -j : j + 1);
    return {truncation, rounding(v, std::abs(v), size + truncation), size};
  }

  [[nodiscard]] Wide uniform_bound(ErrorKind /*kind*/) const override {
    const Wide size = -precise::log(lowest()).high;
    const Wide intervals =
        plan_.reduced ? plan_.intervals_per_power : -static_cast<double>(index(lowest()));
    const Wide truncation = interval_error_ * intervals;
    return truncation + rounding(0, plan_.grid.width, size + truncation);
  }

  [[nodiscard]] ExponentialSum::Coefficients terms(std::int64_t index) const override {
    const auto [power, j] = place_of(index);
    const Wide edge = left_edge(plan_.grid, j, power);
    const auto origin = static_cast<double>(edge);
    ExponentialSum::Coefficients result =
        coefficients_of(terms_, -1, edge, origin, origin / edge - 1);
    result.polynomial.push_back(
        (power + plan_.interval_integral * static_cast<double>(j) + total_weight_).high);
    return result;
  }

 private:
  struct Place {
    double power;
    std::int64_t j;
  };

  [[nodiscard]] Place place_of(std::int64_t index) const {
    const double power =
        plan_.reduced ? std::floor(static_cast<double>(index) / plan_.intervals_per_power) : 0;
    return {power, index - static_cast<std::int64_t>(power * plan_.intervals_per_power)};
  }

  // After the terms come a product and a sum of the result's size; in the reduced form only the
  // last sum has that size. The other values are no larger than one interval's integral, or 1.
  [[nodiscard]] Wide rounding(double v_low, double v_high, Wide size) const {
    const Wide outer = plan_.reduced ? size + 3 : 2 * size + 2 * plan_.interval_integral.high;
    return rounding_of_terms(plan_.terms, true, v_low, v_high) + outer * kRoundoff;
  }

  std::vector<Decay> terms_;
  DoubleDouble total_weight_;
  kernels::LogPlan plan_{};
  Wide interval_error_;
};

}  // namespace
}  // namespace detail

LogSum::LogSum(Order order, Form form)
    : PiecewiseSum(detail::make_model<detail::Log>(order, form)) {}

LogSum::LogSum(Tolerance tolerance, Form form)
    : PiecewiseSum(detail::kLogRules.cheapest(
          tolerance, [&](Order order) { return detail::make_model<detail::Log>(order, form); })) {}

}  // namespace expsum
