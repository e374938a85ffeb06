// Intervals, terms, tolerances, limits and refusals of the sums.

#include <cmath>
#include <expsum/sums.hpp>

#include "tests/support/checks.h"
#include "tools/accuracy/sample.h"
#include "tools/accuracy/truth/gaussian.h"

namespace expsum::test {
namespace {

using accuracy::Big;

constexpr Order kOrder{8, 4};

void expect_interval(const Interval& actual, std::int64_t index, double lower, double upper) {
  EXPECT_EQ(actual.index, index);
  EXPECT_DOUBLE_EQ(actual.lower, lower);
  EXPECT_DOUBLE_EQ(actual.upper, upper);
}

TEST(Intervals, AreThePapers) {
  expect_interval(ReciprocalSum(kOrder).interval(2.5), 2, 16.0 / 9, 98.0 / 27);
  expect_interval(ReciprocalSum(kOrder, 2).interval(-0.1), -1, -0.8, 0);
  expect_interval(ReciprocalSum(kOrder, 1, ReciprocalSum::Partition::kLeftEdge).interval(1), 1, 0.5,
                  1.25);
  expect_interval(LogSum(kOrder).interval(0.7), -1, 0.6, 1);
  expect_interval(LogSum(kOrder, LogSum::Form::kReduced).interval(2), 1, 5.0 / 3, std::exp(1));
  const double step = std::sqrt(2 / std::exp(1));
  expect_interval(GaussianSum(kOrder).interval(2), 2, 2 * step, 3 * step);
  expect_interval(GaussianSum(kOrder).interval(-2), -3, -3 * step, -2 * step);
  expect_interval(ErfSum(kOrder).interval(0), 0, 0, std::exp(-0.5));
}

TEST(Intervals, AreExactOctavesForRhoThree) {
  const ReciprocalSum reciprocal({10, 3});
  const LogSum logarithm({10, 3});
  for (int j = -50; j <= 50; ++j) {
    const double edge = std::ldexp(1, j);
    const Interval found = logarithm.interval(edge);
    EXPECT_EQ(std::tuple(found.index, found.lower, found.upper), std::tuple(j, edge, 2 * edge));
    EXPECT_EQ(reciprocal.interval(edge - 1).index, j);
  }
  EXPECT_EQ(reciprocal.interval(2).lower, 1);
  EXPECT_EQ(reciprocal.interval(2).upper, 3);
}

TEST(Terms, GiveTheSumOnTheirInterval) {
  const std::vector<std::pair<PiecewiseSum, std::vector<double>>> cases = {
      {ReciprocalSum({3, 2}, 2), {-1.999, -1, 0, 2.5, 1e300}},
      {LogSum({3, 4}), {1e-300, 0.7, 2.5, 1e300}},
      {LogSum({3, 4}, LogSum::Form::kReduced), {1e-300, 0.3, 2.5, 1e300}},
      {GaussianSum({4, 3}, 0.5), {-20, -1, 0, 2.5, 26}},
      {ErfSum({4, 3}), {-100, -2.5, -0.1, 1e-9, 1, 100}}};
  for (const auto& [sum, points] : cases) {
    for (const double x : points) {
      const ExponentialSum terms = sum.terms(sum.interval(x).index);
      EXPECT_NEAR(terms(x), sum(x), 2e-14 * std::abs(sum(x))) << x;
    }
  }
}

TEST(Terms, OfTheFirstReciprocalIntervalAreThePapers) {
  // One node t = 1 with weight 1, and a_0 = 5/4.
  const ExponentialSum terms = ReciprocalSum({1, 4}).terms(0);
  EXPECT_EQ(terms.origin(), 0);
  ASSERT_EQ(terms.weights().size(), 1);
  EXPECT_DOUBLE_EQ(terms.weights()[0], 0.8 * std::exp(0.2));
  EXPECT_DOUBLE_EQ(terms.exponents()[0], -0.8);
}

TEST(Limits, InfinitiesGiveThemAndTheOutsideGivesNan) {
  EXPECT_EQ(ReciprocalSum(kOrder)(kInfinity), 0);
  EXPECT_EQ(LogSum(kOrder)(kInfinity), kInfinity);
  EXPECT_EQ(LogSum(kOrder)(1), 0);
  EXPECT_EQ(GaussianSum(kOrder)(0), 1);
  EXPECT_TRUE(same_bits<double>({GaussianSum({2, 1.1})(-kInfinity)}, {0.0}));
  for (const auto form : {ErfSum::Form::kFixedGrid, ErfSum::Form::kEqualParts}) {
    const ErfSum sum({2, 2}, form);
    EXPECT_TRUE(
        same_bits(results_of<double>(sum, {-kInfinity, -0.0, 0, kInfinity}), {-1, -0.0, 0, 1}));
    EXPECT_EQ(sum(-0.7), -sum(0.7));
  }
  for (const double x : {-2.0, -3.0, -kInfinity}) {
    EXPECT_TRUE(std::isnan(ReciprocalSum(kOrder, 2)(x)));
    EXPECT_TRUE(std::isnan(ReciprocalSum(kOrder, 2).error_bound(x)));
    EXPECT_TRUE(std::isnan(LogSum(kOrder)(x + 2)));
  }
}

void expect_within(const PiecewiseSum& sum, Tolerance tolerance, accuracy::Range range,
                   const std::function<Big(double)>& truth) {
  accuracy::Random random(9);
  for (int i = 0; i < 40; ++i) {
    const double some = random.uniform(range);
    const double x =
        i % 2 == 0 ? some : std::min(std::nextafter(sum.interval(some).upper, some), range.upper);
    const bool relative = tolerance.kind == ErrorKind::kRelative;
    EXPECT_LE((abs(truth(x) - sum(x)) / (relative ? truth(x) : 1)).to_double(), tolerance.error);
    EXPECT_LE(relative ? sum.relative_error_bound(x) : sum.error_bound(x), tolerance.error);
  }
  // An error of 16^(-2N) needs this many terms, and Hermite sums an even number.
  EXPECT_LE(sum.order().terms, -std::log2(tolerance.error) / 8 + 3);
}

TEST(Tolerances, AreMetCheaply) {
  for (const double error : {1e-3, 1e-8, 1e-12, 5e-15}) {
    SCOPED_TRACE(error);
    for (const ErrorKind kind : {ErrorKind::kAbsolute, ErrorKind::kRelative}) {
      const Tolerance t{error, kind};
      expect_within(ReciprocalSum(t, 2), t, {0, 20}, [](double x) { return 1 / (Big(2) + x); });
      expect_within(GaussianSum(t, 3), t, {-20, 20},
                    [](double x) { return accuracy::truth::Gaussian::exact(x, 3); });
    }
    const Tolerance t{error};
    expect_within(ErfSum(t), t, {-6, 6}, [](double x) { return erf(Big(x)); });
    const Tolerance loose{error * 100};
    expect_within(ErfSum(loose, ErfSum::Form::kEqualParts), loose, {-6, 6},
                  [](double x) { return erf(Big(x)); });
    for (const auto form : {LogSum::Form::kDirect, LogSum::Form::kReduced}) {
      expect_within(LogSum(loose, form), loose, {0, 1e-300}, [](double x) { return log(Big(x)); });
    }
  }
}

TEST(Tolerances, ThatDoublesCannotMeetAreRefused) {
  EXPECT_REFUSED(ErfSum(Tolerance{1e-17}), "tolerance must be at least");
  EXPECT_REFUSED(LogSum(Tolerance{1e-14}), "but is 1e-14");
  EXPECT_REFUSED(ReciprocalSum(Tolerance{1e-8}, 1e-10), "the rounding of doubles");
  EXPECT_REFUSED(GaussianSum(Tolerance{0}), "tolerance must be positive and finite");
  EXPECT_REFUSED(LogSum(Tolerance{1e-8, ErrorKind::kRelative}), "must be absolute");
}

TEST(UsersSum, IsCarriedToEveryInterval) {
  // Any sum will do whose error on the first interval is known: here 3 terms on [0, 6] for a = 3.
  const ReciprocalSum source({3, 2}, 3);
  const double error = source.error_bound(0) + source.error_bound(5.999);
  const ExponentialSum first = source.terms(0);
  const ReciprocalSum carried(first, 3, 6, error);
  expect_interval(carried.interval(10), 1, 6, 24);
  for (const double x : {-2.5, 0.0, 5.0, 10.0, 1e9, 1e300}) {
    const double scale = std::pow(3, carried.interval(x).index);
    const double formula = first((x + 3) / scale - 3) / scale;
    EXPECT_NEAR(carried(x), formula, 1e-14 * formula);
    EXPECT_NEAR(carried.truncation_bound(x), error / scale, 1e-5 * error / scale);
    EXPECT_LE(abs(1 / (Big(3) + x) - carried(x)).to_double(), carried.error_bound(x));
  }
}

// One ULP to the left of an edge, the last term would be e^128 times its weight.
TEST(UsersSum, KeepsItsBoundAtTheEdgesWhenATermIsSteep) {
  const ExponentialSum first({.weights = {0.98, 1e-9}, .exponents = {-0.7, -0x1p60}});
  const ReciprocalSum carried(first, 1, 0.9, 0.05);
  for (double edge = 0; edge < 1e30; edge = carried.interval(edge).upper) {
    for (const double x : {std::nextafter(edge, 0.0), edge, std::nextafter(edge, kInfinity)}) {
      EXPECT_LE(abs(1 / (Big(1) + x) - carried(x)).to_double(), carried.error_bound(x)) << x;
      EXPECT_LE(carried.relative_error_bound(x), 0.1) << x;
    }
  }
}

TEST(UsersSum, MayHaveAnOriginAndNegativeWeights) {
  const ExponentialSum first({.weights = {0.9, -0.2}, .exponents = {-0.5, 0.1}, .origin = 0.5});
  EXPECT_NEAR(ReciprocalSum(first, 1, 1, 0.1)(2.5), first(0.75) / 2, 1e-15);
}

TEST(Refusals, NameTheRule) {
  EXPECT_REFUSED(ReciprocalSum({0, 4}), "terms must be from 1 to 64, but is 0");
  EXPECT_REFUSED(LogSum({65, 4}), "terms must be from 1 to 64, but is 65");
  EXPECT_REFUSED(GaussianSum({7, 4}), "terms must be even");
  EXPECT_REFUSED(ErfSum({-2, 4}), "terms must be even and from 2 to 64, but is -2");
  EXPECT_REFUSED(ReciprocalSum({8, 1}), "rho must be above 1 and at most 1024, but is 1");
  EXPECT_REFUSED(LogSum({8, 2}), "rho must be above 2");
  for (const double bad : {0.0, -1.0, kInfinity, double{NAN}}) {
    EXPECT_REFUSED(ErfSum({8, bad}), "rho must be");
    EXPECT_REFUSED(ReciprocalSum(kOrder, bad), "a must be positive and finite");
    EXPECT_REFUSED(GaussianSum(kOrder, bad), "variance must be positive and finite");
  }
  EXPECT_REFUSED(LogSum(kOrder).interval(-1), "x must be at least 5e-324, but is -1");
  EXPECT_REFUSED(ErfSum(kOrder).terms(1000), "but is 1000");
  EXPECT_REFUSED(ErfSum(kOrder, ErfSum::Form::kEqualParts).terms(0), "needs the fixed grid");
  EXPECT_REFUSED(ReciprocalSum(kOrder, 1e-310).terms(0), "too large for doubles");
  EXPECT_REFUSED(ReciprocalSum(GaussianSum(kOrder).terms(0), 1, 1, 1e-3), "no frequencies");
  EXPECT_REFUSED(ReciprocalSum(ReciprocalSum(kOrder).terms(0), 1, 1e-9, 1e-3),
                 "length / a must be");
  EXPECT_REFUSED(ReciprocalSum(ExponentialSum({{1}, {1000}}), 1, 1, 1e-3), "too steep");
}

TEST(Copies, OutliveTheOriginalAndMovesLeaveItWhole) {
  auto original = std::make_unique<ErfSum>(kOrder);
  const double expected = (*original)(0.5);
  const ErfSum copy = std::move(*original);
  EXPECT_EQ((*original)(0.5), expected);
  original.reset();
  EXPECT_EQ(copy(0.5), expected);
}

}  // namespace
}  // namespace expsum::test
