#include "src/fits/remez.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "src/fits/linear.h"

namespace expsum::detail {
namespace {

// At one x: the function and the terms, both relative to the function if the error is.
struct Values {
  DoubleDouble function;
  std::vector<DoubleDouble> terms;  // Without those that have decayed to nothing.
  std::vector<DoubleDouble> exponents;

  Values(const PowerProblem& problem, const Alternant& sum, double x) {
    constexpr double kDecayed = 100;
    const DoubleDouble power = precise::exp(-problem.alpha * precise::log(x));
    const DoubleDouble scale = problem.relative ? 1 / power : 1;
    function = problem.relative ? 1 : power;
    for (std::size_t i = 0; i < sum.rates.size() && sum.rates[i].high * x < kDecayed; ++i) {
      exponents.push_back(sum.rates[i] * x);
      terms.push_back(sum.weights[i] * scale * precise::exp(-exponents.back()));
    }
  }

  [[nodiscard]] DoubleDouble error() const {
    DoubleDouble total = -function;
    for (const DoubleDouble& term : terms) {
      total = total + term;
    }
    return total;
  }
};

// The error of the best sum is negative at 1.
double sign_at(std::size_t point) { return point % 2 == 0 ? -1 : 1; }

// The error and its first two derivatives by log x, times a sign.
struct Local {
  double value;
  double slope;
  double bend;

  Local(const PowerProblem& problem, const Alternant& sum, double x, double sign) {
    const Values at(problem, sum, x);
    const double growth = problem.relative ? problem.alpha : 0;
    const double decline = problem.alpha - growth;
    DoubleDouble first = at.function * decline;
    DoubleDouble second = -first * decline;
    for (std::size_t i = 0; i < at.terms.size(); ++i) {
      const DoubleDouble rate = growth - at.exponents[i];
      first = first + at.terms[i] * rate;
      second = second + at.terms[i] * (rate * rate - at.exponents[i]);
    }
    value = sign * at.error().high;
    slope = sign * first.high;
    bend = sign * second.high;
  }
};

struct Peak {
  double x;
  double size;
};

// Goes uphill from point j by Newton's method, and bisects where that leaves the bracket.
Peak climb(const PowerProblem& problem, const Alternant& sum, std::size_t j) {
  const std::vector<double>& points = sum.points;
  double x = points[j];
  Local at(problem, sum, x, sign_at(j));
  const bool rises = at.slope > 0;
  const bool to_an_end = rises ? j + 1 == points.size() : j == 0;
  double before = x;
  double beyond = to_an_end ? (rises ? problem.reach : 1) : points[rises ? j + 1 : j - 1];
  const auto is_before = [&](const Local& local) {
    return local.value > 0 && (local.slope > 0) == rises;
  };
  if (to_an_end) {
    if (const Local end(problem, sum, beyond, sign_at(j)); is_before(end)) {
      return {beyond, end.value};
    }
  }
  for (int step = 0; step < 100; ++step) {
    const bool is_cap = at.value > 0 && at.bend < 0;
    if (is_cap && at.slope * at.slope < -0x1p-26 * at.bend * at.value) {
      break;
    }
    const double move = is_cap ? std::clamp(-at.slope / at.bend, -1.0, 1.0) : 0;
    x *= (2 + move) / (2 - move);
    if (!(std::min(before, beyond) < x && x < std::max(before, beyond))) {
      x = std::sqrt(before * beyond);
    }
    at = Local(problem, sum, x, sign_at(j));
    (is_before(at) ? before : beyond) = x;
  }
  return {x, at.value};
}

// How much of a Newton step is safe: the rates keep their order and the weights their sign.
double safe_share(const Alternant& sum, const Factored::Vector& step) {
  double size = 0;
  for (std::size_t i = 0; i < sum.rates.size(); ++i) {
    const std::size_t above = std::min(i + 1, sum.rates.size() - 1);
    const std::size_t below = std::max<std::size_t>(above, 1) - 1;
    const double room = above == below ? 1 : 1 - sum.rates[below].high / sum.rates[above].high;
    size = std::max({size, std::abs(step[2 * i].high), std::abs(step[2 * i + 1].high) / room});
  }
  return 0.4 / size;
}

}  // namespace

// Newton's method in the relative changes of the weights and rates, and in the level. A damped step
// leads towards the best sum for a mixture of the function and the present sum, which always
// exists. The size of the residual is no guide: one step may raise it a billionfold on the way.
bool level(const PowerProblem& problem, Alternant& sum) {
  const std::size_t size = sum.points.size();
  std::optional<Factored> jacobian;
  for (int iteration = 0; iteration < 100; ++iteration) {
    std::vector<Factored::Vector> rows;
    Factored::Vector residual;
    Extrema extrema = {INFINITY, 0};
    for (std::size_t j = 0; j < size; ++j) {
      const Values at(problem, sum, sum.points[j]);
      const DoubleDouble scale = 1 / at.function;
      Factored::Vector& row = rows.emplace_back(size);
      for (std::size_t i = 0; i < at.terms.size(); ++i) {
        row[2 * i] = at.terms[i] * scale;
        row[2 * i + 1] = -row[2 * i] * at.exponents[i];
      }
      row.back() = -sign_at(j) * scale;
      const DoubleDouble error = at.error();
      residual.push_back(-error * scale);
      extrema = {std::min(extrema.least, sign_at(j) * error.high),
                 std::max(extrema.largest, sign_at(j) * error.high)};
    }
    if (extrema.largest < extrema.least * (1 + 0x1p-14)) {
      return true;
    }

    if (!jacobian) {
      jacobian.emplace(std::move(rows));
    }
    const Factored::Vector step = jacobian->solve(residual);
    const double share = safe_share(sum, step);
    if (!(share > 1e-4)) {
      return false;
    }
    for (std::size_t i = 0; i < sum.rates.size(); ++i) {
      sum.weights[i] = sum.weights[i] * (1 + step[2 * i] * std::min(share, 1.0));
      sum.rates[i] = sum.rates[i] * (1 + step[2 * i + 1] * std::min(share, 1.0));
    }
    if (share < 1e6) {  // After a tiny step the factors still serve.
      jacobian.reset();
    }
  }
  return false;
}

Extrema exchange(const PowerProblem& problem, Alternant& sum) {
  std::vector<double> points;
  Extrema extrema = {INFINITY, 0};
  for (std::size_t j = 0; j < sum.points.size(); ++j) {
    const Peak peak = climb(problem, sum, j);
    points.push_back(peak.x);
    extrema = {std::min(extrema.least, peak.size), std::max(extrema.largest, peak.size)};
  }
  sum.points = std::move(points);
  return extrema;
}

double error_at(const PowerProblem& problem, const Alternant& sum, double x) {
  return std::abs(Values(problem, sum, x).error().high);
}

}  // namespace expsum::detail
