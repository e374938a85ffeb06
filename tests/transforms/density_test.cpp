// gaussian_density. python/tests/test_kde.py tries its method on hard data, beside SciPy.

#include <cmath>
#include <expsum/density.hpp>
#include <numbers>

#include "tests/support/checks.h"
#include "tools/accuracy/sample.h"

namespace expsum::test {
namespace {

// Term by term, in long double.
double log_density_at(const std::vector<double>& sources, const std::vector<double>& weights,
                      const double* target, DensityOptions options) {
  std::vector<long double> logs;
  long double total = 0;
  for (std::size_t i = 0; i < weights.size(); ++i) {
    long double square = 0;
    for (std::size_t axis = 0; axis < options.dimensions; ++axis) {
      square += std::pow((sources[i * options.dimensions + axis] - target[axis]) /
                             static_cast<long double>(options.bandwidth),
                         2);
    }
    logs.push_back(std::log(static_cast<long double>(weights[i])) - square / 2);
    total += weights[i];
  }
  const long double top = std::ranges::max(logs);
  long double sum = 0;
  for (const long double each : logs) {
    sum += std::exp(each - top);
  }
  const double volume =
      std::pow(options.bandwidth * std::sqrt(2 * std::numbers::pi), options.dimensions);
  return static_cast<double>(top + std::log(sum / total / volume));
}

TEST(Density, IsRelativelyAccurateFarOutToo) {
  accuracy::Random random(1);
  for (const std::size_t dimensions : {1, 2, 3}) {
    const auto sources = accuracy::uniform_inputs<double>({-1, 1}, 900 * dimensions, random);
    const auto targets = accuracy::uniform_inputs<double>({-6, 6}, 900 * dimensions, random);
    auto weights = accuracy::uniform_inputs<double>({0, 1e300}, 900, random);
    weights[5] = 0;
    std::vector<double> logs(900);
    std::vector<double> densities(900);
    gaussian_density(sources, weights, targets, logs, {dimensions, 0.1, true});
    gaussian_density(sources, weights, targets, densities, {dimensions, 0.1});
    for (std::size_t j = 0; j < logs.size(); j += 45) {
      const double expected =
          log_density_at(sources, weights, &targets[j * dimensions], {dimensions, 0.1});
      EXPECT_NEAR(logs[j], expected, 1e-7);
      EXPECT_NEAR(densities[j], std::exp(expected), 1e-7 * std::exp(expected) + 1e-320);
    }
  }
}

TEST(Density, TakesEmptyWeightsAsEqualAndMayOverwriteItsTargets) {
  const std::vector<double> sources = {0, 2};
  std::vector<double> x = {1};
  gaussian_density(sources, {}, x, x);
  EXPECT_NEAR(x[0], std::exp(-0.5) / std::sqrt(2 * std::numbers::pi), 1e-15);
}

TEST(Density, RefusesBadInputBeforeAnyWrite) {
  const std::vector<double> x = {0, 1, 2};
  const std::vector<double> bad = {1, -1, NAN};
  const std::vector<double> zeros(3);
  std::vector<double> out = x;
  EXPECT_REFUSED(gaussian_density(bad, {}, x, out), "sources[2] must be finite");
  EXPECT_REFUSED(gaussian_density(x, {}, bad, out), "targets[2] must be finite");
  EXPECT_REFUSED(gaussian_density(x, bad, x, out), "weights[1] must be finite and 0 or more");
  EXPECT_REFUSED(gaussian_density(x, zeros, x, out), "a source with a positive weight");
  EXPECT_REFUSED(gaussian_density({}, {}, x, out), "a source with a positive weight");
  EXPECT_REFUSED(gaussian_density(x, std::span(x).first(2), x, out), "the length of weights");
  EXPECT_REFUSED(gaussian_density(x, {}, std::span(x).first(2), out), "the length of out");
  EXPECT_REFUSED(gaussian_density(x, {}, x, out, {.dimensions = 2}), "a multiple of dimensions");
  EXPECT_REFUSED(gaussian_density(x, {}, x, out, {.dimensions = 0}), "dimensions must be positive");
  EXPECT_REFUSED(gaussian_density(x, {}, x, out, {.bandwidth = 0}), "bandwidth must be positive");
  EXPECT_EQ(out, x);
}

}  // namespace
}  // namespace expsum::test
