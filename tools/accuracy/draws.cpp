// The points of the functions that draw their own.

#include <algorithm>

#include "tools/accuracy/bessels.h"
#include "tools/accuracy/laws.h"

namespace expsum::accuracy {
namespace {

class Draws {
 public:
  explicit Draws(Random& random) : random_(random) {}

  double one_of(std::initializer_list<double> all) {
    return all.begin()[random_.below(static_cast<int>(all.size()))];
  }

  double between(double lower, double upper) { return random_.uniform({lower, upper}); }
  double sized(int lowest, int highest) { return std::abs(random_.scattered(lowest, highest)); }
  double beside(double x) { return x * (1 + random_.scattered(-54, -2)); }

  double shape() {
    return one_of({between(0.5, 30), between(0.5, 30), between(0, 2), sized(-10, 17),
                   sized(-10, 17), sized(-10, 17), beside(one_of({1, 16, 32})),
                   std::ceil(between(0, 80)) / 2, sized(17, 130), sized(-1074, 1024)});
  }

  double gamma_variable(double a) {
    const double deviation = std::sqrt(a);
    return std::abs(
        one_of({a + deviation * between(-3, 3), a + deviation * between(-40, 40), beside(a),
                beside(a + 1), beside(one_of({1.5, 0.45 * a, 1.55 * a})), a + between(0, 750),
                a * std::exp(between(-750, 0) / a), between(0, 3), sized(-1074, 1024)}));
  }

  double beta_variable(double a, double b) {
    const double mean = 1 / (1 + b / a);
    const double h = mean * b;
    const double near_mean = mean + mean * (1 - mean) * (gamma_variable(h) / h - 1);
    const double x = one_of({near_mean, near_mean, gamma_variable(a) / (b + 1),
                             beside((a + 1) / (a + b + 2)), between(0, 1), beside(0.5)});
    return x > 0 && x < 1 ? x : sized(-1074, 0);
  }

  double student_variable(double df) {
    return one_of({-1, -1, 1}) *
           one_of({between(0, 3), between(0, 40), beside(std::sqrt(df)), sized(-60, 60),
                   beside(std::sqrt(3 / (1 + 2 / df))), sized(-1074, 1024)});
  }

  double order() {
    return one_of({between(0, 30), between(0, 30), between(0, 2), between(0, 1000),
                   std::floor(between(0, 90)) / 2, beside(std::ceil(between(0, 90)) / 2),
                   sized(10, 70), sized(-1074, 1024)});
  }

  // The borders of the methods, and where a large order leaves a result in range.
  double bessel_variable(double v) {
    constexpr double kCrossing = 0.6627434193491816;
    return std::abs(
        one_of({between(0, 3), between(0, 45), between(0, 45), between(0, 760), beside(1.5),
                beside(std::sqrt(std::max(1600 - v * v, 1.0))), v * kCrossing + between(-420, 420),
                v * (v / between(0, 1500)), sized(-40, 20), sized(-1074, 1024)}));
  }

  double probability() {
    return one_of({between(0, 1), between(0, 1), sized(-1074, 0), sized(-60, 0), 1 - sized(-53, -1),
                   beside(0.5)});
  }

 private:
  Random& random_;
};

}  // namespace

std::vector<double> point_of_law(Family family, bool is_quantile, Random& random) {
  Draws draws(random);
  const double a = draws.shape();
  if (family == Family::kGamma) {
    return {a, is_quantile ? draws.probability() : draws.gamma_variable(a)};
  }
  if (family == Family::kStudent) {
    return {a, is_quantile ? draws.probability() : draws.student_variable(a)};
  }
  const double b = draws.shape();
  if (is_quantile) {
    return {a, b, draws.probability()};
  }
  const double x = draws.beta_variable(a, b);
  return random.below(2) == 0 || x < 0x1p-53 ? std::vector{a, b, x} : std::vector{b, a, 1 - x};
}

std::vector<double> point_of_modified_bessel(Random& random) {
  Draws draws(random);
  const double v = draws.order();
  return {v * draws.one_of({1, 1, 1, -1}), draws.bessel_variable(v)};
}

std::vector<double> point_of_whole_order(Random& random) {
  Draws draws(random);
  const double n = std::floor(draws.one_of(
      {draws.between(0, 10), draws.between(0, 70), draws.between(60, 300), draws.sized(6, 11)}));
  const double x =
      draws.one_of({draws.between(0, 2) * n, n + std::cbrt(n) * draws.between(-20, 20),
                    draws.between(0, 300), draws.sized(-20, 30), draws.sized(-1074, 1024)});
  return {n * draws.one_of({1, 1, 1, -1}), x};
}

std::vector<double> point_of_matern(Random& random) {
  Draws draws(random);
  const double nu = draws.order();
  const double by_z = draws.bessel_variable(nu) / std::sqrt(2 * nu);
  return {draws.one_of({draws.between(0, 4), draws.between(0, 40), by_z, draws.sized(-60, 0)}), nu};
}

std::vector<double> point_of_log_beta(Random& random) {
  Draws draws(random);
  const double a = draws.one_of({1, 1, -1}) * draws.shape();
  const double b = draws.one_of({1, 1, 1, -1}) * draws.shape();
  return {a, draws.one_of({b, b, b, draws.beside(-a), draws.beside(std::rint(b) - a)})};
}

}  // namespace expsum::accuracy
