// fit_power: best sums of growing length, each started from the one before, until one is enough.

#include <algorithm>
#include <cmath>
#include <expsum/whole_range.hpp>
#include <stdexcept>

#include "src/fits/remez.h"
#include "src/sums/model.h"

namespace expsum {
namespace detail {
namespace {

constexpr std::string_view kPowerCaller = "fit_power";
constexpr double kLeastPowerError = 1e-13;

double log_of(DoubleDouble a) { return precise::log(a).high; }
double exp_of(double a) { return precise::exp(a).high; }

// The curve through equally spaced values, at any place. It is quadratic near the ends.
double interpolated(const std::vector<double>& values, double place) {
  if (values.size() < 3) {
    return values.front() + place * (values.back() - values.front());
  }
  const double middle = std::clamp(std::round(place), 1.0, static_cast<double>(values.size() - 2));
  const double* near = &values[static_cast<std::size_t>(middle)];
  const double d = place - middle;
  return near[0] + d * ((near[1] - near[-1]) / 2 + d * ((near[1] + near[-1]) / 2 - near[0]));
}

// A best sum, in the logarithms in which it varies smoothly from one length to the next.
struct Stage {
  Alternant sum;
  Extrema extrema{};
  double span = 0;  // The logarithm of the range that it is for.

  [[nodiscard]] std::size_t terms() const { return sum.rates.size(); }
};

class PowerSearch {
 public:
  PowerSearch(PowerProblem problem, double tolerance)
      : problem_(problem), span_(log_of(problem.reach)), tolerance_(tolerance) {}

  // The error that rounding adds, at most, relative to the function: storing a weight and a rate,
  // evaluating a term, and the additions.
  [[nodiscard]] double rounding(std::size_t terms) const {
    return (static_cast<double>(terms) + 4 + problem_.alpha) * kRoundoff;
  }

  [[nodiscard]] Alternant run() const {
    Stage stage = first();
    double gain = 0;  // What a term last did to the logarithm of the error.
    while (true) {
      if (const Stage whole = stretched(stage); is_enough(whole)) {
        return whole.sum;
      }
      // Later terms gain no more than earlier ones, so this does not pass the fewest.
      const double needed = gain > 0 ? log_of(stage.extrema.least / tolerance_) / gain : 1;
      const double most = 1 + static_cast<double>(stage.terms()) / 5;
      Stage next = longer(stage, static_cast<std::size_t>(std::clamp(needed, 1.0, most)));
      gain = stage.span < span_ ? 0
                                : log_of(stage.extrema.least / next.extrema.least) /
                                      static_cast<double>(next.terms() - stage.terms());
      stage = std::move(next);
    }
  }

 private:
  [[nodiscard]] double allowed(std::size_t terms) const {
    return (tolerance_ - rounding(terms)) * (1 - 0x1p-16);
  }

  [[nodiscard]] bool is_enough(const Stage& stage) const {
    return stage.extrema.largest <= allowed(stage.terms());
  }

  // Few terms on a long range lie too far apart to be found from a guess. So at first the range
  // grows with the terms.
  [[nodiscard]] double covered(std::size_t terms) const {
    return std::min(span_,
                    static_cast<double>(terms) * 2.5 / std::sqrt(std::max(problem_.alpha, 1.0)));
  }

  [[nodiscard]] PowerProblem problem_on(double span) const {
    return {problem_.alpha, span < span_ ? exp_of(span) : problem_.reach, problem_.relative};
  }

  bool settle(Stage& stage) const {
    const PowerProblem problem = problem_on(stage.span);
    stage.sum.points.front() = 1;
    stage.sum.points.back() = std::min(stage.sum.points.back(), problem.reach);
    for (int round = 0; round < 40 && level(problem, stage.sum); ++round) {
      const auto [least, largest] = stage.extrema = exchange(problem, stage.sum);
      if (largest < least * (least > allowed(stage.terms()) ? 1.1 : 1.001)) {
        return true;
      }
    }
    return false;
  }

  [[nodiscard]] Stage first() const {
    const double span = std::min(span_, 1.0);
    const double middle = exp_of(span / 2);
    Stage stage{{{exp_of(problem_.alpha * (1 - span / 2))},
                 {problem_.alpha / middle},
                 {1, middle, exp_of(span)}},
                {},
                covered(1)};
    return settle(stage) ? stage : fail();
  }

  [[nodiscard]] Stage longer(const Stage& stage, std::size_t more) const {
    for (; more > 0; more /= 2) {
      const std::size_t terms = stage.terms() + more;
      if (Stage next = guess(stage, terms, covered(terms)); settle(next)) {
        return next;
      }
    }
    fail();
  }

  // As many terms on the whole range, or on a part where they are already too few.
  [[nodiscard]] Stage stretched(Stage stage) const {
    while (stage.span < span_ && is_enough(stage)) {
      stage = guess(stage, stage.terms(), std::min(span_, stage.span + 1));
      if (!settle(stage)) {
        fail();
      }
    }
    return stage;
  }

  // Points and rates keep their distributions, and the outermost rates move out like k.
  [[nodiscard]] Stage guess(const Stage& stage, std::size_t terms, double allowed_span) const {
    const auto from = static_cast<double>(stage.terms());
    const auto to = static_cast<double>(terms);
    std::vector<double> points;
    std::vector<double> rates;
    std::vector<double> densities;
    points.reserve(stage.sum.points.size());
    for (const double x : stage.sum.points) {
      points.push_back(log_of(x));
    }
    for (std::size_t i = 0; i < stage.terms(); ++i) {
      rates.push_back(log_of(stage.sum.rates[i]));
      densities.push_back(log_of(stage.sum.weights[i]) - problem_.alpha * rates.back());
    }
    // For a small alpha the first term is nearly the whole function, and is out of line by this.
    const double apart = std::min(log_of(problem_.alpha), 0.0);
    rates.front() -= apart;
    densities.front() += apart;
    // An absolute error may end early, where the function falls below it. That moves out like √k.
    const bool is_at_end = stage.sum.points.back() == problem_on(stage.span).reach;
    const double span =
        is_at_end ? allowed_span : std::min(allowed_span, points.back() * std::sqrt(to / from));
    const double wider = span - points.back();

    const double closer = log_of(to / from * points.back() / span);

    Stage next{{}, {}, allowed_span};
    for (std::size_t j = 0; j <= 2 * terms; ++j) {
      const double share = static_cast<double>(j) / (2 * to);
      const double eased = share * share * (3 - 2 * share);
      const double old = std::clamp(interpolated(points, 2 * from * share), 0.0, points.back());
      // Near an end the distances grow like squares, whatever the parabola says.
      const double x = from < 3 && from < to ? (old + eased * points.back()) / 2 : old;
      next.sum.points.push_back(exp_of(x * span / points.back()));
    }
    for (std::size_t i = 0; i < terms; ++i) {
      const double share = terms > 1 ? static_cast<double>(i) / (to - 1) : 0;
      const double place = share * (from - 1);
      const double outwards = (2 * share - 1) * log_of(to / from) - (1 - share) * wider;
      const double rate = interpolated(rates, place) + outwards + (i == 0 ? apart : 0);
      const double density = interpolated(densities, place) - (i == 0 ? apart : closer);
      next.sum.rates.emplace_back(exp_of(rate));
      next.sum.weights.emplace_back(exp_of(density + problem_.alpha * rate));
    }
    return next;
  }

  [[noreturn]] Stage fail() const {
    throw std::runtime_error(
        "expsum::fit_power: the search does not converge for alpha = " + text(problem_.alpha) +
        " and upper / lower = " + text(problem_.reach) + "; try a wider range");
  }

  PowerProblem problem_;
  double span_;
  double tolerance_;
};

void check_power(double alpha, double lower, double upper) {
  if (kernels::is_nan(alpha) || alpha < 0.01 || alpha > 4) {
    refuse(kPowerCaller, "alpha", "from 0.01 to 4", alpha);
  }
  for (const auto& [name, end] : {std::pair("lower", lower), std::pair("upper", upper)}) {
    if (kernels::is_nan(end) || end < 1e-60 || end > 1e60) {
      refuse(kPowerCaller, name, "from 1e-60 to 1e+60", end);
    }
  }
  if (upper < lower || upper / lower > 1e12 * (1 + 0x1p-48)) {
    refuse(kPowerCaller, "upper",
           "from lower to 1e+12 times that, " + text(lower) + " to " + text(lower * 1e12), upper);
  }
}

Fit fitted_power(double alpha, double lower, double upper, Tolerance tolerance) {
  check_power(alpha, lower, upper);
  check_positive(kPowerCaller, "tolerance", tolerance.error);
  const bool relative = is_second(kPowerCaller, "kind", tolerance.kind);
  const DoubleDouble height = precise::exp(-alpha * precise::log(lower));
  const double unit = relative ? 1 : height.high;
  if (tolerance.error < kLeastPowerError * unit * (1 - 0x1p-40)) {
    refuse(kPowerCaller, "tolerance",
           "at least " + text(rounded_up(kLeastPowerError * unit * (1 - 0x1p-41))) +
               ", which the rounding of doubles allows",
           tolerance.error);
  }

  // On a shorter range, one more term would take the error below the reach of the arithmetic.
  const double reach = upper / lower;
  const PowerProblem problem{alpha, std::max(reach, 1.001), relative};
  const PowerSearch search(problem, std::min(tolerance.error, unit / 2) / unit);
  const Alternant sum = search.run();

  double largest = 0;
  for (const double x : sum.points) {
    largest = std::max(largest, error_at(problem, sum, std::min(x, reach)));
  }
  ExponentialSum::Coefficients coefficients;
  for (std::size_t i = sum.rates.size(); i-- > 0;) {
    coefficients.weights.push_back((sum.weights[i] * height).high);
    coefficients.exponents.push_back((-sum.rates[i] / lower).high);
  }
  return {ExponentialSum(std::move(coefficients)),
          (largest * (1 + 0x1p-20) + search.rounding(sum.rates.size())) * unit};
}

}  // namespace
}  // namespace detail

Fit fit_power(double alpha, double lower, double upper, Tolerance tolerance) {
  return detail::rounding_to_nearest(
      [&] { return detail::fitted_power(alpha, lower, upper, tolerance); });
}

}  // namespace expsum
