// Σ_i Σ_k 1/(a + x_i + y_k) in linear time.
//
// Since e^(-t(x + y)) = e^(-tx) e^(-ty), each term of an exponential sum turns the double sum into
// a product of two single ones. One interval's sum holds on that interval only, so rho is chosen to
// make the first interval reach the largest x + y.

#include <cmath>
#include <cstdio>
#include <expsum/expsum.hpp>
#include <numeric>
#include <random>
#include <vector>

namespace {

// Σ_i e^(exponent points[i])
double moment(double exponent, std::vector<double> points) {
  expsum::ExponentialSum({.weights = {1}, .exponents = {exponent}})(points);
  return std::reduce(points.begin(), points.end());
}

}  // namespace

int main() {
  constexpr double kA = 1;
  constexpr double kLargest = 1;
  std::mt19937_64 engine(1);
  std::uniform_real_distribution<double> uniform(0, kLargest);
  std::vector<double> x(4000);
  std::vector<double> y(3000);
  for (auto* points : {&x, &y}) {
    for (double& point : *points) {
      point = uniform(engine);
    }
  }

  // The first interval is [0, 2a / (rho - 1)), and its origin is 0.
  const expsum::ReciprocalSum f({.terms = 20, .rho = 1 + kA / kLargest}, kA);
  const expsum::ExponentialSum terms = f.terms(0);
  double fast = 0;
  for (std::size_t k = 0; k < terms.weights().size(); ++k) {
    const double exponent = terms.exponents()[k];
    fast += terms.weights()[k] * moment(exponent, x) * moment(exponent, y);
  }

  long double direct = 0;
  for (const double xi : x) {
    for (const double yk : y) {
      direct += 1 / (kA + xi + yk);
    }
  }

  const double difference = std::abs(fast / static_cast<double>(direct) - 1);
  std::printf("%zu exponentials for %zu divisions: %.15g, off by %.1e of the direct sum\n",
              terms.weights().size() * (x.size() + y.size()), x.size() * y.size(), fast,
              difference);
  return difference < 1e-13 ? 0 : 1;
}
