// The sums against the paper's figures, its formulas in MPFR, and their own bounds.

#include <algorithm>
#include <cmath>
#include <expsum/sums.hpp>

#include "tests/support/checks.h"
#include "tests/support/paper.h"
#include "tools/accuracy/sample.h"
#include "tools/accuracy/truth/gaussian.h"

namespace expsum::test {
namespace {

using accuracy::Big;
using accuracy::Random;

constexpr double kRoundoff = 0x1p-53;
constexpr double kSmallest = std::numeric_limits<double>::denorm_min();

struct Case {
  PiecewiseSum sum;
  std::function<Big(double x)> truth;
  std::function<paper::Evaluation(std::int64_t index, double x)> formula;
  double unit = 1;  // A typical size of x.
};

Case reciprocal(Order order, double a = 1, bool left_edge = false) {
  using Partition = ReciprocalSum::Partition;
  return {ReciprocalSum(order, a, left_edge ? Partition::kLeftEdge : Partition::kCentered),
          [=](double x) { return 1 / (Big(a) + x); },
          [=](auto j, double x) { return paper::reciprocal(order, a, left_edge, j, x); }, a};
}

Case logarithm(Order order, bool reduced = false) {
  return {LogSum(order, reduced ? LogSum::Form::kReduced : LogSum::Form::kDirect),
          [](double x) { return log(Big(x)); },
          [=](auto j, double x) { return paper::logarithm(order, reduced, j, x); }};
}

Case gaussian(Order order, double variance = 1) {
  return {GaussianSum(order, variance),
          [=](double x) { return accuracy::truth::Gaussian::exact(x, variance); },
          [=](auto j, double x) {
            return paper::gaussian(order, variance, j < 0 ? -1 - j : j, std::abs(x));
          },
          std::sqrt(variance)};
}

Case error_function(Order order, bool equal_parts = false) {
  return {ErfSum(order, equal_parts ? ErfSum::Form::kEqualParts : ErfSum::Form::kFixedGrid),
          [](double x) { return erf(Big(x)); },
          [=](auto j, double x) {
            paper::Evaluation value =
                paper::error_function(order, equal_parts, j < 0 ? -1 - j : j, std::abs(x));
            value.sum = x < 0 ? -value.sum : value.sum;
            return value;
          }};
}

struct Maxima {
  double absolute = 0;
  double relative = 0;
  double bound = 0;
};

// Over a grid of each interval from `lower` to `upper`, with the doubles at both its ends.
Maxima maxima(const Case& c, double lower, double upper) {
  Maxima found;
  for (double start = lower; start < upper; start = c.sum.interval(start).upper) {
    const double last = std::nextafter(c.sum.interval(start).upper, start);
    for (int i = 0; i <= 8; ++i) {
      const double x = std::lerp(start, last, i / 8.0);
      const double error = abs(c.truth(x) - c.sum(x)).to_double();
      EXPECT_LE(error, c.sum.error_bound(x));
      found.absolute = std::max(found.absolute, error);
      found.relative =
          std::max(found.relative, error / std::max(c.truth(x).to_double(), kSmallest));
      found.bound = std::max(found.bound, c.sum.truncation_bound(x));
    }
  }
  return found;
}

// The figures were computed in 60 digits, and are printed to 3 or 4.
void expect_figure(double measured, double figure) {
  EXPECT_NEAR(measured, figure, 0.002 * figure + 4 * kRoundoff);
}

struct Row {
  Order order;
  double absolute;
  double relative;
  double bound;
};

TEST(PapersFigures, Reciprocal) {
  for (const Row& row :
       {Row{{8, 4}, 1.034e-13, 1.724e-13, 1.729e-13}, Row{{8, 6}, 8.565e-17, 1.199e-16, 1.199e-16},
        Row{{10, 3}, 3.479e-14, 6.959e-14, 8.293e-14},
        Row{{10, 4}, 4.806e-17, 8.010e-17, 8.223e-17}}) {
    const Case c = reciprocal(row.order);
    const Maxima found = maxima(c, 0, 30);
    expect_figure(found.absolute, row.absolute);
    expect_figure(found.relative, row.relative);
    // The refined bound is largest at x = 0, where the true value is 1.
    EXPECT_NEAR(found.bound, row.bound, 0.001 * row.bound);
  }
}

TEST(PapersFigures, LogOverOneInterval) {
  for (const Row& row :
       {Row{{8, 4}, 2.967e-15, 0, 2.070e-10}, Row{{10, 4}, 1.11e-18, 0, 8.084e-13}}) {
    const Maxima found = maxima(logarithm(row.order), 1, 1.5);
    expect_figure(found.absolute, row.absolute);
    EXPECT_GE(found.bound, row.absolute);
    EXPECT_LE(found.bound, row.bound);
  }
}

TEST(PapersFigures, Gaussian) {
  for (const Row& row :
       {Row{{8, 4}, 1.389e-10, 2.006e-10, 1.697e-10}, Row{{8, 8}, 2.417e-15, 2.650e-15, 2.589e-15},
        Row{{10, 4}, 5.178e-13, 8.201e-13, 6.590e-13},
        Row{{10, 6}, 1.760e-16, 2.160e-16, 1.982e-16}}) {
    const Maxima found = maxima(gaussian(row.order), 0, 8);
    expect_figure(found.absolute, row.absolute);
    expect_figure(found.relative, row.relative);
    EXPECT_NEAR(found.bound, row.bound, 0.001 * row.bound);
  }
}

TEST(PapersFigures, ErfInBothForms) {
  for (const Row& row :
       {Row{{8, 4}, 8.02e-12, 0, 6.8907e-11}, Row{{8, 8}, 1.314e-16, 0, 2.0323e-15}}) {
    for (const bool equal_parts : {false, true}) {
      const Maxima found = maxima(error_function(row.order, equal_parts), 0, 5);
      expect_figure(found.absolute, row.absolute);
      EXPECT_GE(found.bound, row.absolute);
      EXPECT_LE(found.bound, row.bound);
    }
  }
}

TEST(PapersFigures, TwoTermsAreVisiblyOff) {
  for (const Case& c :
       {reciprocal({2, 3}), logarithm({2, 3}), gaussian({2, 3}), error_function({2, 3})}) {
    const Interval interval = c.sum.interval(1);
    const double x = std::nextafter(interval.upper, 0.0);
    const Big formula = c.formula(interval.index, x).sum;
    EXPECT_NEAR(c.sum(x), formula.to_double(), 1e-15);
    EXPECT_GT(abs(c.truth(x) - formula).to_double(), 1e-5);
  }
}

void check_point(const Case& c, double x) {
  SCOPED_TRACE("x = " + hex(x));
  const double y = c.sum(x);
  const Big error = abs(c.truth(x) - y);
  ASSERT_FALSE(std::isnan(y));
  ASSERT_FALSE(error > c.sum.error_bound(x)) << error.to_double() << " > " << c.sum.error_bound(x);
  ASSERT_FALSE(error > c.sum.relative_error_bound(x) * abs(c.truth(x)));

  const Interval interval = c.sum.interval(x);
  ASSERT_TRUE(interval.lower <= x && x < interval.upper);
  const bool saturated = std::isinf(interval.lower) || std::isinf(interval.upper);
  const auto [formula, scale, position] = c.formula(interval.index, x);
  if (!saturated && std::abs(interval.index) < 1'000'000) {
    ASSERT_NEAR(position.to_double(), 0.5, 0.5 + 1e-9);
  }
  if (std::isfinite(y)) {
    const Big rounding = abs(formula - y);
    ASSERT_FALSE(rounding > 8 * kRoundoff * scale + kSmallest)
        << (rounding / scale / kRoundoff).to_double() << " roundoffs";
    const double truncation = c.sum.truncation_bound(x);
    ASSERT_FALSE(rounding >
                 Big(c.sum.error_bound(x)) - truncation * (1 - 4 * kRoundoff) + kSmallest);
  }
}

// make(order, random) gives a sum. Each is tried at moderate and extreme x, and at interval edges.
void check_random_cases(int terms_step, double rho_above, double largest_rho,
                        const std::function<Case(Order, Random&)>& make) {
  Random random(42);
  for (int trial = 0; trial < 60 && !testing::Test::HasFailure(); ++trial) {
    const int terms = terms_step * (1 + random.below((trial % 4 == 0 ? 64 : 12) / terms_step));
    const double excess =
        std::abs(trial % 5 == 0 ? random.scattered(-50, 11) : random.scattered(-2, 4));
    const Order order{terms, std::min(rho_above + excess, largest_rho)};
    const Case c = make(order, random);
    SCOPED_TRACE("N = " + std::to_string(terms) + ", rho = " + hex(order.rho) +
                 ", unit = " + hex(c.unit));
    for (int i = 0; i < 12; ++i) {
      const double x = i < 9 ? c.unit * random.scattered(-4, 6) : random.scattered(-1074, 1024);
      if (std::isinf(x) || std::isnan(c.sum.error_bound(x))) {
        continue;
      }
      check_point(c, x);
      const double edge = c.sum.interval(x).upper;
      if (i % 3 == 0 && std::isfinite(edge)) {
        check_point(c, edge);
        check_point(c, std::nextafter(edge, -INFINITY));
      }
    }
  }
}

double random_parameter(Random& random) {
  return std::abs(random.below(3) == 0 ? random.scattered(-1074, 1024) : random.scattered(-4, 4));
}

TEST(ThoroughRandomSums, Reciprocal) {
  check_random_cases(1, 1, 1024, [](Order order, Random& random) {
    const double a = random_parameter(random);
    return reciprocal(order, a, random.below(3) == 0);
  });
}

TEST(ThoroughRandomSums, Log) {
  check_random_cases(1, 2, 1024, [](Order order, Random& random) {
    return logarithm(order, random.below(2) == 0);
  });
}

TEST(ThoroughRandomSums, Gaussian) {
  check_random_cases(2, 1, 1024, [](Order order, Random& random) {
    return gaussian(order, random_parameter(random));
  });
}

TEST(ThoroughRandomSums, Erf) {
  check_random_cases(2, 1, 24, [](Order order, Random& random) {
    return error_function(order, random.below(2) == 0);
  });
}

// Their working leaves the range of doubles.
TEST(FarBounds, HoldWhateverTheWidthOfLongDouble) {
  const Case c = gaussian({8, 4});
  EXPECT_EQ(c.sum.error_bound(50), kSmallest);
  EXPECT_GE(c.sum.relative_error_bound(50), 1);
  for (const double x : {37.0, 38.5, 50.0}) {
    check_point(c, x);
  }
  check_point(reciprocal({8, 4}, 1e308), 1.7e308);
  check_point(error_function({8, 4}), 3 * kSmallest);
}

TEST(FarBounds, HoldWithFlushToZero) {
  const ReciprocalSum sum({8, 4});
  const std::vector<double> expected = {sum.error_bound(1e300), sum.relative_error_bound(1e300)};
  const Environment scope;
  Environment::flush_to_zero();
  EXPECT_TRUE(same_bits({sum.error_bound(1e300), sum.relative_error_bound(1e300)}, expected));
}

TEST(ThoroughExtremeSums, MeetTheirBounds) {
  constexpr double kLargest = std::numeric_limits<double>::max();
  for (const double a : {kSmallest, 1.0, kLargest}) {
    for (const Order order : {Order{10, 4}, Order{2, 1024}, Order{64, 1 + 0x1p-52}}) {
      for (const double x : {std::nextafter(-a, 0.0), -0.0, kSmallest, a, 1e300, kLargest}) {
        check_point(reciprocal(order, a), x);
        check_point(gaussian(order, a), x);
      }
    }
  }
  for (const double x : {kSmallest, 1e-300, 1.0, std::nextafter(1.0, 0.0), 3.3, 1e300, kLargest}) {
    for (const bool second_form : {false, true}) {
      check_point(logarithm({3, 1024}, second_form), x);
      check_point(error_function({2, 1024}, second_form), x);
    }
  }
}

}  // namespace
}  // namespace expsum::test
