#include <algorithm>
#include <cmath>
#include <limits>

#include "src/sums/geometric.h"

namespace expsum {
namespace detail {
namespace {

constexpr OrderRules kReciprocalRules{
    .name = "ReciprocalSum", .terms_step = 1, .rho_above = 1, .takes_relative = true};
using Limits = std::numeric_limits<double>;

// A sum for 1/(1 + v) on [0, width], which serves every interval.
struct Pattern {
  Order order;
  DoubleDouble width;
  std::vector<Decay> terms;
  std::function<Wide(Wide v)> relative_error;  // Largest at an end of any range of v.
};

Pattern quadrature_pattern(Order order, ReciprocalSum::Partition partition) {
  const DoubleDouble rho = kReciprocalRules.checked(order).rho;
  const bool left_edge = is_second(kReciprocalRules.name, "partition", partition);
  const DoubleDouble scale = left_edge ? 1 : (rho + 1) / rho;
  return {order, 2 / (left_edge ? rho : rho - 1), laguerre_terms(order.terms, scale),
          [error = LaguerreError(order.terms), scale](Wide v) {
            return error.at(1 - Wide(scale) / (1 + v));
          }};
}

Pattern users_pattern(const ExponentialSum& first, double a, double length, double error) {
  check_positive(kReciprocalRules.name, "a", a);
  check_positive(kReciprocalRules.name, "length", length);
  check_positive(kReciprocalRules.name, "error", error);
  const auto is_zero = [](double value) { return value == 0; };
  if (!std::ranges::all_of(first.frequencies(), is_zero) ||
      !std::ranges::all_of(first.polynomial(), is_zero)) {
    refuse(kReciprocalRules.name, "the first sum must have no frequencies and no polynomial");
  }
  const std::size_t count = first.weights().size();
  if (count < 1 || count > kernels::kMostTerms) {
    refuse(kReciprocalRules.name, "the number of terms", "from 1 to 64",
           static_cast<double>(count));
  }
  const Wide ratio = Wide{length} / a;
  if (ratio < 2 / kLargestRho || ratio > 0x1p53) {
    refuse(kReciprocalRules.name, "length / a", "from 1/512 to 2^53", static_cast<double>(ratio));
  }

  // In units of a. Taking its power of two out first keeps the double-doubles in range.
  const kernels::EvenSplit unit = kernels::split_even_exponent(a);
  const auto scaled = [&](double value, int sign) {
    return std::ldexp(value, 2 * sign * unit.half_exponent);
  };
  const DoubleDouble width = DoubleDouble{scaled(length, -1)} / unit.reduced;
  Pattern pattern{{static_cast<int>(count), 1 + 2 / width.high},
                  width,
                  {},
                  [relative = Wide{error} * a](Wide v) { return relative * (1 + v); }};
  for (std::size_t k = 0; k < count; ++k) {
    const double exponent = first.exponents()[k];
    const Wide at_zero = -Wide{exponent} * first.origin();
    const Wide size = abs(Wide{first.weights()[k]} * a) + abs(Wide{exponent} * a);
    if (std::max(abs(at_zero), Wide{exponent} * length) > kLargestDecay || size > 0x1p64) {
      refuse(kReciprocalRules.name,
             "term " + std::to_string(k) +
                 " of the first sum is too large or too steep on [0, length]");
    }
    const DoubleDouble shift =
        DoubleDouble::product(-scaled(exponent, 1), scaled(first.origin(), -1));
    pattern.terms.push_back(
        {DoubleDouble::product(scaled(first.weights()[k], 1), unit.reduced) * precise::exp(shift),
         DoubleDouble::product(-scaled(exponent, 1), unit.reduced)});
  }
  return pattern;
}

kernels::ReciprocalPlan make_plan(const Pattern& pattern, double a) {
  check_positive(kReciprocalRules.name, "a", a);
  constexpr double kUp = kernels::power_of_two<double>(kernels::kHeadroom<double>);
  return {.a = a,
          .a_scaled_down = a / kUp,
          .a_scaled_up = std::min(a, 1.0) * kUp,  // Used for a small a only.
          .negligible = a / kUp,
          .grid = geometric_grid(a, pattern.width),
          .terms = plan_terms(pattern.terms, pattern.width.high, false)};
}

class Reciprocal final : public SumModel {
 public:
  Reciprocal(Pattern pattern, double a)
      : SumModel(kReciprocalRules.name, pattern.order),
        pattern_(std::move(pattern)),
        plan_(make_plan(pattern_, a)) {}

  void evaluate(const double* x, double* y, std::size_t count) const override {
    reciprocal_sum.array(&plan_, x, y, count);
  }

  [[nodiscard]] double lowest() const override { return std::nextafter(-plan_.a, 1.0); }

  [[nodiscard]] std::int64_t index(double x) const override {
    return interval_of(reciprocal_sum, plan_, x);
  }

  [[nodiscard]] ErrorBound bound(double x) const override {
    const Wide s = Wide{plan_.a} + x;
    const Wide edge = left_edge(plan_.grid, index(x));
    const Wide v = s / edge - 1;
    const Wide truncation = pattern_.relative_error(v) / s;
    const Wide rounding =
        rounding_of_terms(plan_.terms, false, static_cast<double>(v), static_cast<double>(abs(v))) /
            edge +
        kPrefactorError * (1 / s + truncation) + Limits::denorm_min();
    const bool may_overflow = 1 / s + truncation + rounding > Limits::max();
    return {truncation, may_overflow ? Limits::infinity() : rounding, 1 / s};
  }

  [[nodiscard]] Wide uniform_bound(ErrorKind kind) const override {
    const Wide width = Wide(pattern_.width);
    const Wide truncation = std::max(pattern_.relative_error(0), pattern_.relative_error(width));
    const Wide rounding = rounding_of_terms(plan_.terms, false, 0, pattern_.width.high) +
                          kPrefactorError * (1 + truncation);
    // The smallest subnormal number is two roundoffs of the smallest normal one.
    return kind == ErrorKind::kRelative ? truncation + rounding * (1 + width) + 2 * kRoundoff
                                        : (truncation + rounding) / plan_.a + Limits::denorm_min();
  }

  [[nodiscard]] ExponentialSum::Coefficients terms(std::int64_t index) const override {
    const Wide edge = index == 0 ? plan_.a : left_edge(plan_.grid, index);
    const auto origin = static_cast<double>(edge - plan_.a);
    return coefficients_of(pattern_.terms, 1 / edge, edge, origin,
                           (Wide{plan_.a} + origin) / edge - 1);
  }

 private:
  // The reciprocal of the edge, its step back, and its product with the sum.
  static constexpr double kPrefactorError = 5 * kRoundoff;

  Pattern pattern_;
  kernels::ReciprocalPlan plan_;
};

ModelPointer from_order(Order order, double a, ReciprocalSum::Partition partition) {
  return rounding_to_nearest(
      [&] { return std::make_shared<Reciprocal>(quadrature_pattern(order, partition), a); });
}

}  // namespace
}  // namespace detail

ReciprocalSum::ReciprocalSum(Order order, double a, Partition partition)
    : PiecewiseSum(detail::from_order(order, a, partition)) {}

ReciprocalSum::ReciprocalSum(Tolerance tolerance, double a, Partition partition)
    : PiecewiseSum(detail::kReciprocalRules.cheapest(
          tolerance, [&](Order order) { return detail::from_order(order, a, partition); })) {}

ReciprocalSum::ReciprocalSum(const ExponentialSum& first, double a, double length, double error)
    : PiecewiseSum(detail::rounding_to_nearest([&] {
        return std::make_shared<detail::Reciprocal>(detail::users_pattern(first, a, length, error),
                                                    a);
      })) {}

}  // namespace expsum
