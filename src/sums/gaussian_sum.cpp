#include <algorithm>
#include <limits>

#include "src/sums/hermite.h"

namespace expsum {
namespace detail {
namespace {

constexpr OrderRules kGaussianRules{
    .name = "GaussianSum", .terms_step = 2, .rho_above = 1, .takes_relative = true};
using Limits = std::numeric_limits<double>;

// A ξ from which on the sum has underflowed to 0, and which is not close to an edge.
double first_underflow(double step) {
  constexpr double kUnderflowed = 750;
  constexpr int kSteps = 8;
  for (double i = kSteps * std::floor(std::sqrt(kUnderflowed) / step) + 0.5;; ++i) {
    const double b = std::floor(i / kSteps) * step;
    const double xi = i / kSteps * step;
    if (b * (2 * xi - b) >= kUnderflowed) {
      return xi;
    }
  }
}

kernels::GaussianPlan make_plan(const CosineSum& sum, double variance) {
  check_positive(kGaussianRules.name, "variance", variance);
  constexpr double kOrdinary = 25.5;  // Up to this ξ, a result other than 0 is a normal number.
  const DoubleDouble scale = precise::gaussian_scale(variance);
  return {.scale = scale,
          .tiny = kernels::kTiny<double> / scale.high,
          .ordinary = kOrdinary / scale.high,
          .limit = first_underflow(sum.step.high) / scale.high,
          .grid = sum.grid(),
          .terms = sum.plan(2)};
}

class Gaussian final : public SumModel {
 public:
  Gaussian(Order order, double variance)
      : SumModel(kGaussianRules.name, kGaussianRules.checked(order)),
        sum_(order),
        plan_(make_plan(sum_, variance)) {}

  void evaluate(const double* x, double* y, std::size_t count) const override {
    gaussian_sum.array(&plan_, x, y, count);
  }

  [[nodiscard]] double lowest() const override { return -Limits::infinity(); }

  [[nodiscard]] std::int64_t index(double x) const override {
    return mirrored_if(x < 0, interval_of(gaussian_sum, plan_, x));
  }

  [[nodiscard]] ErrorBound bound(double x) const override {
    if (std::abs(x) >= plan_.limit) {  // The result is 0, and so off by all of a tiny value.
      return {0, Limits::denorm_min() / Wide{2}, Limits::denorm_min() / Wide{2}};
    }
    const Wide xi = std::abs(x) * Wide(plan_.scale);
    const Wide d = abs(xi - static_cast<double>(index(std::abs(x))) * Wide(sum_.step));
    const Wide factor = rough_exp(d * d - xi * xi);
    return {factor * sum_.truncation(d),
            factor * rounding(static_cast<double>(d)) + Limits::denorm_min(), rough_exp(-xi * xi)};
  }

  [[nodiscard]] Wide uniform_bound(ErrorKind kind) const override {
    const Wide step = Wide(sum_.step);
    const Wide absolute = sum_.truncation(step) + rounding(sum_.step.high);
    return kind == ErrorKind::kRelative ? absolute * rough_exp(step * step) + 2 * kRoundoff
                                        : absolute;
  }

  // The rounded origin serves as the edge b, so that its rounding costs nothing.
  [[nodiscard]] ExponentialSum::Coefficients terms(std::int64_t index) const override {
    const Wide scale = Wide(plan_.scale);
    const auto edge = static_cast<double>(static_cast<double>(mirrored_if(index < 0, index)) *
                                          Wide(sum_.step) / scale);
    ExponentialSum::Coefficients result{.origin = index < 0 ? -edge : edge};
    const Wide b = result.origin * scale;
    for (auto node = sum_.nodes.rbegin(); node != sum_.nodes.rend(); ++node) {
      result.weights.push_back(static_cast<double>(Wide(node->weight) * exp(-b * b)));
      result.exponents.push_back(static_cast<double>(-2 * b * scale));
      result.frequencies.push_back(static_cast<double>(2 * Wide(node->position) * scale));
    }
    return result;
  }

 private:
  // Relative to the exponential factor, in roundoffs: 4 for that factor and the last two
  // operations, and 10 d² for its exponent. An angle is off by 5 of its size, a sine by 4, and its
  // weighted square by 3 more and by one for each addition that it goes through.
  [[nodiscard]] double rounding(double d) const {
    double roundoffs = 4 + 10 * d * d;
    int additions = 0;
    for (auto term = plan_.terms.rbegin(); term != plan_.terms.rend(); ++term) {
      const double angle = term->node * d;
      const double sine = std::min(angle, 1.0);
      roundoffs += term->weight * sine * (10 * angle + (11 + ++additions) * sine);
    }
    return roundoffs * kRoundoff;
  }

  CosineSum sum_;
  kernels::GaussianPlan plan_;
};

}  // namespace
}  // namespace detail

GaussianSum::GaussianSum(Order order, double variance)
    : PiecewiseSum(detail::make_model<detail::Gaussian>(order, variance)) {}

GaussianSum::GaussianSum(Tolerance tolerance, double variance)
    : PiecewiseSum(detail::kGaussianRules.cheapest(tolerance, [&](Order order) {
        return detail::make_model<detail::Gaussian>(order, variance);
      })) {}

}  // namespace expsum
