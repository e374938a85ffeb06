#include <algorithm>
#include <limits>

#include "src/sums/hermite.h"

namespace expsum {
namespace detail {
namespace {

constexpr OrderRules kErfRules{
    .name = "ErfSum", .terms_step = 2, .rho_above = 1, .takes_relative = false};
using Limits = std::numeric_limits<double>;

// For each edge b of the fixed grid: the integral of the sum from 0 to b, and e^(-b²).
std::vector<double> prefix_rows(const CosineSum& sum, int count) {
  std::vector<precise::Angle> angles;
  angles.reserve(sum.nodes.size());
  for (const Node& node : sum.nodes) {
    angles.push_back(precise::angle(2 * node.position * sum.step));
  }
  const DoubleDouble root_pi = precise::sqrt(precise::kPi);
  std::vector<double> rows;
  DoubleDouble prefix = 0;
  for (int j = 0; j < count; ++j) {
    const DoubleDouble b = sum.step * j;
    const DoubleDouble height = precise::exp(-b * b);
    rows.insert(rows.end(), {prefix.high, height.high});
    const DoubleDouble decay = precise::exp(-2 * b * sum.step);
    for (std::size_t k = 0; k < angles.size(); ++k) {
      const auto& [t, weight] = sum.nodes[k];
      const DoubleDouble numerator = b + decay * (t * angles[k].sine - b * angles[k].cosine);
      prefix = prefix + height * weight * numerator / (root_pi * (b * b + t * t));
    }
  }
  return rows;
}

kernels::ErfPlan make_plan(const CosineSum& sum, bool equal_parts) {
  const double step = sum.step.high;
  const int intervals = static_cast<int>(kernels::ErfPlan::kReach / step) + 2;
  return {.grid = sum.grid(),
          .terms = sum.plan(1 / precise::sqrt(precise::kPi)),
          .equal_parts = equal_parts,
          // With 2^52 parts, their length no longer depends on x.
          .limit = (equal_parts ? 0x1p52 : intervals - 0.5) * step,
          .rows = prefix_rows(sum, equal_parts ? 0 : intervals)};
}

class Erf final : public SumModel {
 public:
  Erf(Order order, ErfSum::Form form)
      : SumModel(kErfRules.name, kErfRules.checked(order)),
        sum_(order),
        plan_(make_plan(sum_, is_second(kErfRules.name, "form", form))) {}

  void evaluate(const double* x, double* y, std::size_t count) const override {
    erf_sum.array(&plan_, x, y, count);
  }

  [[nodiscard]] double lowest() const override { return -Limits::infinity(); }

  [[nodiscard]] std::int64_t index(double x) const override {
    return mirrored_if(x < 0, interval_of(erf_sum, plan_, x));
  }

  [[nodiscard]] ErrorBound bound(double x) const override {
    const Wide a = std::min<Wide>(std::abs(x), plan_.limit);
    const auto j = static_cast<double>(index(std::abs(x)));
    const Wide size =
        a < 0x1p-30 ? 2 * std::numbers::inv_sqrtpi * a : std::erf(static_cast<double>(a));
    if (plan_.equal_parts) {
      const Wide d = a / (j + 1);
      const Wide parts = weighted_count(j + 1, d);
      return with_last_steps(parts * part_truncation(d), parts * part_rounding(d, j > 0), size);
    }
    const Wide step = Wide(sum_.step);
    const Wide d = abs(a - j * step);
    const Wide height = rough_exp(-j * j * step * step);
    return with_last_steps(
        weighted_count(j, step) * part_truncation(step) + height * part_truncation(d),
        height * part_rounding(d, j > 0), size);
  }

  // d times the weighted count grows with d, so the longest parts are the worst.
  [[nodiscard]] Wide uniform_bound(ErrorKind /*kind*/) const override {
    const Wide step = Wide(sum_.step);
    const Wide parts = weighted_count(Limits::max(), step);
    const ErrorBound worst =
        with_last_steps(parts * part_truncation(step),
                        (plan_.equal_parts ? parts : 1) * part_rounding(step, true), 1);
    return worst.truncation + worst.rounding;
  }

  [[nodiscard]] ExponentialSum::Coefficients terms(std::int64_t index) const override {
    if (plan_.equal_parts) {
      refuse(kErfRules.name,
             "terms needs the fixed grid: with equal parts the coefficients depend on x");
    }
    const auto j = static_cast<std::size_t>(mirrored_if(index < 0, index));
    const double sign = index < 0 ? -1 : 1;
    const Wide b = sign * static_cast<double>(j) * Wide(sum_.step);
    ExponentialSum::Coefficients result{.origin = static_cast<double>(b)};
    Wide constant = sign * plan_.rows[2 * j];
    for (auto term = plan_.terms.rbegin(); term != plan_.terms.rend(); ++term) {
      const Wide factor = exp(-b * b) * term->weight / (b * b + term->node_squared);
      constant += factor * b;
      result.weights.push_back(static_cast<double>(-factor * b));
      result.sine_weights.push_back(static_cast<double>(factor * term->node));
      result.exponents.push_back(static_cast<double>(-2 * b));
      result.frequencies.push_back(2 * term->node);
    }
    result.polynomial.push_back(static_cast<double>(constant));
    return result;
  }

 private:
  // A bound on Σ e^(-(i d)²) over i < count: the first term, and the integral for the rest.
  static Wide weighted_count(Wide count, Wide d) {
    return count <= 1 ? count : std::min(count, 1 + 1 / (2 * std::numbers::inv_sqrtpi * d));
  }

  // These two are for a part of length d, relative to e^(-b²) at its left edge.
  [[nodiscard]] Wide part_truncation(Wide d) const {
    return 2 * std::numbers::inv_sqrtpi * sum_.truncation(d) * d / (2 * sum_.terms + 1);
  }

  // Each half of a term is at most 2d times its weight. With a sine and a cosine that are off by 4
  // roundoffs, the two are off by 34 together, and each by 3 for each term that joins the fraction;
  // the angle adds 9d. 1 - E has an absolute error too, which is 0.04 while the exponent is small
  // and under 15 b d otherwise.
  [[nodiscard]] Wide part_rounding(Wide d, bool off_zero) const {
    Wide roundoffs = 0;
    int additions = 0;
    for (auto term = plan_.terms.rbegin(); term != plan_.terms.rend(); ++term) {
      roundoffs +=
          term->weight * ((92 + 12 * ++additions) * d + (off_zero ? 0.02 / term->node : 0));
    }
    return roundoffs * kRoundoff;
  }

  // Adds the rounding of the prefix (or of x/j and its multiples) and of the result, and what lies
  // beyond kReach.
  static ErrorBound with_last_steps(Wide truncation, Wide rounding, Wide size) {
    const Wide last = size == 0 ? 0 : 3 * kRoundoff * (size + truncation) + Limits::denorm_min();
    return {truncation, rounding + last, size};
  }

  CosineSum sum_;
  kernels::ErfPlan plan_;
};

}  // namespace
}  // namespace detail

ErfSum::ErfSum(Order order, Form form)
    : PiecewiseSum(detail::make_model<detail::Erf>(order, form)) {}

ErfSum::ErfSum(Tolerance tolerance, Form form)
    : PiecewiseSum(detail::kErfRules.cheapest(
          tolerance, [&](Order order) { return detail::make_model<detail::Erf>(order, form); })) {}

}  // namespace expsum
