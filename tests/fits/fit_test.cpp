// The whole-range sums against MPFR and the published best errors.

#include <algorithm>
#include <cmath>
#include <expsum/whole_range.hpp>

#include "tests/support/checks.h"
#include "tools/accuracy/sample.h"
#include "tools/accuracy/truth/gaussian.h"

namespace expsum::test {
namespace {

using accuracy::Big;

struct PowerCase {
  double alpha;
  double lower;
  double upper;
  Tolerance tolerance;

  [[nodiscard]] Fit fit() const { return fit_power(alpha, lower, upper, tolerance); }
};

// The errors on a grid that is dense near both ends, as the extrema are.
std::vector<double> errors_of(const PowerCase& c, const Fit& fit) {
  const std::size_t count = 120 * fit.sum.weights().size();
  std::vector<double> errors;
  for (std::size_t i = 0; i <= count; ++i) {
    const double share =
        (1 - std::cos(std::numbers::pi * static_cast<double>(i) / static_cast<double>(count))) / 2;
    const double x = std::clamp(c.lower * std::pow(c.upper / c.lower, share), c.lower, c.upper);
    const Big truth = exp(-c.alpha * log(Big(x)));
    const Big error = fit.sum(x) - truth;
    errors.push_back(
        (c.tolerance.kind == ErrorKind::kRelative ? error / truth : error).to_double());
  }
  return errors;
}

double largest_of(const std::vector<double>& errors) {
  return std::max(std::ranges::max(errors), -std::ranges::min(errors));
}

// How often the errors swing from beyond -size to beyond size, or back.
std::size_t swings(const std::vector<double>& errors, double size) {
  std::size_t count = 0;
  double last = 0;
  for (const double error : errors) {
    if (std::abs(error) > size) {
      count += last * error < 0 ? 1 : 0;
      last = error;
    }
  }
  return count;
}

void check_fit(const PowerCase& c) {
  SCOPED_TRACE(hex(c.alpha) + " on " + hex(c.lower) + " to " + hex(c.upper) + " within " +
               hex(c.tolerance.error));
  const Fit fit = c.fit();
  const std::size_t terms = fit.sum.weights().size();
  const std::vector<double> errors = errors_of(c, fit);
  const double noise =
      2e-14 * (c.tolerance.kind == ErrorKind::kRelative ? 1 : std::pow(c.lower, -c.alpha));
  EXPECT_LE(fit.error, c.tolerance.error);
  EXPECT_LE(largest_of(errors), fit.error);
  EXPECT_GE(largest_of(errors), 0.99 * fit.error - noise);
  EXPECT_GT(std::ranges::min(fit.sum.weights()), 0);
  EXPECT_LT(std::ranges::max(fit.sum.exponents()), 0);
  // By de la Vallée Poussin, no sum of this length has an error under 0.9 of this one's.
  if (fit.error > 50 * noise && c.upper > 1.001 * c.lower) {
    EXPECT_EQ(swings(errors, 0.9 * fit.error), 2 * terms);
    PowerCase easier = c;
    easier.tolerance.error = fit.error * 1.01;
    EXPECT_LE(easier.fit().sum.weights().size(), terms + 1);
  }
}

bool is_best_target() { return active_target() == supported_targets().front(); }

struct Published {
  double alpha;
  double upper;
  std::size_t terms;
  double error;
};

// Braess and Hackbusch's, to four digits.
void check_published(const Published& best) {
  const Fit fit = fit_power(best.alpha, 1, best.upper, {best.error * 1.002 + 1e-14});
  EXPECT_EQ(fit.sum.weights().size(), best.terms);
  EXPECT_NEAR(fit.error, best.error, 0.002 * best.error + 1e-14);
  EXPECT_LE(fit_power(best.alpha, 1, best.upper, {best.error}).sum.weights().size(),
            best.terms + 1);
}

TEST(FitPower, FindsThePublishedBestSums) {
  check_published({1, 10, 5, 4.243e-6});
  check_published({1, 1e3, 10, 2.389e-6});
  check_published({0.5, 1e4, 10, 2.401e-5});
}

TEST(ThoroughFitPower, FindsThePublishedLongSums) {
  if (!is_best_target()) {
    GTEST_SKIP() << "the search is the same for every target";
  }
  for (const Published& best : {Published{1, 1e2, 16, 5.298e-12},
                                {1, 1e4, 20, 1.179e-9},
                                {1, 1e6, 20, 2.911e-8},
                                {1, 1e12, 53, 2.251e-13},
                                {0.5, 1e4, 20, 2.144e-9}}) {
    check_published(best);
  }
}

TEST(FitPower, ReportsItsTrueErrorAtAnyScale) {
  check_fit({0.01, 1, 1e12, {0.02}});
  check_fit({4, 1e-60, 1e-59, {1e236}});
  check_fit({2.5, 1e58, 1e60, {1e-3, ErrorKind::kRelative}});
  check_fit({1, 3, 3, {1e-13}});
  check_fit({1, 1, 1e12, {5}});
}

TEST(ThoroughFitPower, IsBestAndReportsItsTrueError) {
  accuracy::Random random(16);
  const auto share = [&] { return random.below(10'001) / 1e4; };
  for (int trial = 0; trial < 24 && !HasFailure(); ++trial) {
    const double alpha = std::min(0.01 * std::pow(400, share()), 4.0);
    const double lower = std::abs(random.scattered(-20, 20));
    const double ratio = std::pow(1e12, share() * share());
    const bool relative = trial % 2 == 0;
    const double error = std::pow(1e-13, share()) * (relative ? 1 : std::pow(lower, -alpha));
    check_fit({alpha,
               lower,
               lower * ratio,
               {error, relative ? ErrorKind::kRelative : ErrorKind::kAbsolute}});
  }
}

TEST(ThoroughFitPower, ReachesTheCornersOfItsLimits) {
  if (!is_best_target()) {
    GTEST_SKIP() << "the search is the same for every target";
  }
  check_fit({4, 1, 1e12, {1e-13, ErrorKind::kRelative}});
  check_fit({0.01, 1, 1e12, {1e-13}});
}

TEST(FitPower, RefusesWhatItCannotMeetAndSaysWhatItCan) {
  EXPECT_REFUSED(fit_power(5, 1, 2, {1e-3}), "alpha must be from 0.01 to 4, but is 5");
  EXPECT_REFUSED(fit_power(NAN, 1, 2, {1e-3}), "alpha must be");
  EXPECT_REFUSED(fit_power(1, 0, 2, {1e-3}), "lower must be from 1e-60 to 1e+60, but is 0");
  EXPECT_REFUSED(fit_power(1, 2, 1, {1e-3}), "upper must be from lower to 1e+12 times that");
  EXPECT_REFUSED(fit_power(1, 2, 3e12, {1e-3}), "2 to 2e+12, but is 3e+12");
  EXPECT_REFUSED(fit_power(1, 1, 2, {0}), "tolerance must be positive");
  EXPECT_REFUSED(fit_power(1, 1, 2, {9e-14, ErrorKind::kRelative}), "at least 1e-13,");
  EXPECT_REFUSED(fit_power(2, 0.003, 2, {1e-10}), "at least 1.2e-08,");
  EXPECT_LE(fit_power(2, 0.003, 0.004, {1.2e-8}).error, 1.2e-8);
}

TEST(FitGaussian, NeedsNoMoreTermsThanThePublishedSums) {
  std::size_t pairs = 3;
  for (const double published : {6.5e-6, 6.9e-8, 2.0e-9, 3.7e-11, 6.1e-13}) {
    EXPECT_LE(fit_gaussian(1, {published}).sum.weights().size(), pairs++);
  }
}

TEST(FitGaussian, ReportsItsTrueError) {
  for (const double variance : {0.3, 1e-300, 1e300}) {
    for (const double tolerance : {1.0, 1e-3, 1e-5, 1e-7, 1e-9, 1e-11, 1e-12, 1e-13}) {
      const Fit fit = fit_gaussian(variance, {tolerance});
      std::vector<double> errors;
      for (int i = 0; i < 400; ++i) {
        const double x = i * i * 1e-4 * std::sqrt(variance);
        errors.push_back((accuracy::truth::Gaussian::exact(x, variance) - fit.sum(x)).to_double());
      }
      EXPECT_LE(fit.error, tolerance);
      EXPECT_LE(largest_of(errors), fit.error);
      EXPECT_GE(largest_of(errors), 0.99 * fit.error - 2e-13);
    }
  }
}

TEST(FitGaussian, RefusesWhatItCannotMeet) {
  EXPECT_REFUSED(fit_gaussian(1, {9e-14}), "tolerance must be at least 1e-13");
  EXPECT_REFUSED(fit_gaussian(-1, {1e-3}), "variance must be positive and finite, but is -1");
  EXPECT_REFUSED(fit_gaussian(1, {1e-3, ErrorKind::kRelative}), "must be absolute");
}

}  // namespace
}  // namespace expsum::test
