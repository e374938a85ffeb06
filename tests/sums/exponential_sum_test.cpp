#include <cmath>
#include <expsum/sums.hpp>

#include "tests/support/checks.h"
#include "tools/accuracy/big.h"

namespace expsum::test {
namespace {

using accuracy::Big;

// With y = x - 1: 2 e^-y + e^(y/4) (cos 3y - 2 sin 3y) + 5 + y/2
const ExponentialSum& sample() {
  static const ExponentialSum kSum({.weights = {2, 1, 5},
                                    .exponents = {-1, 0.25, 0},
                                    .frequencies = {0, 3, 0},
                                    .sine_weights = {0, -2, 0},
                                    .polynomial = {0, 0.5},
                                    .origin = 1});
  return kSum;
}

Big sample_value(const Big& x) {
  const Big y = x - 1;
  return 2 * exp(-y) + exp(y / 4) * (cos(3 * y) - 2 * sin(3 * y)) + 5 + y / 2;
}

Big sample_antiderivative(const Big& x) {
  const Big y = x - 1;
  return -2 * exp(-y) + exp(y / 4) * (6.25 * cos(3 * y) + 2.5 * sin(3 * y)) / 9.0625 + 5 * y +
         y * y / 4;
}

TEST(ExponentialSum, EvaluatesDifferentiatesAndIntegrates) {
  for (const double x : {-20.0, -0.75, 1.0, 2.5, 30.0}) {
    const double allowed = 1e-15 * (std::exp(1 - x) + 8 * std::exp(x / 4) + 8 + x * x);
    const Big slope = (sample_value(Big(x) + 0x1p-60) - sample_value(Big(x) - 0x1p-60)) * 0x1p59;
    const Big area = sample_antiderivative(x) - sample_antiderivative(1);
    EXPECT_NEAR(sample()(x), sample_value(x).to_double(), allowed);
    EXPECT_NEAR(sample().derivative()(x), slope.to_double(), allowed);
    EXPECT_NEAR(sample().antiderivative()(x), area.to_double(), allowed);
    EXPECT_NEAR(sample().integral(1, x), area.to_double(), allowed);
  }
}

TEST(ExponentialSum, IntegratesSlowAndEndlessDecay) {
  EXPECT_DOUBLE_EQ(ExponentialSum({{1}, {-1e-20}}).integral(0, 3), 3);
  EXPECT_DOUBLE_EQ(ExponentialSum({{1}, {-2}, {1}}).integral(0, kInfinity), 0.4);
  EXPECT_DOUBLE_EQ(ExponentialSum({{1}, {2}}).integral(0, -kInfinity), -0.5);
  EXPECT_TRUE(std::isnan(ExponentialSum({{1}, {2}}).integral(0, kInfinity)));
}

TEST(ExponentialSum, CalculusOverflowsOnlyWhereItsResultDoes) {
  EXPECT_DOUBLE_EQ(ExponentialSum({{1e-300}, {1}}).integral(0, 1000),
                   (1e-300 * exp(Big(1000))).to_double());
  EXPECT_DOUBLE_EQ(ExponentialSum({{1}, {1e200}, {1e200}}).antiderivative().weights()[0], 0.5e-200);
  EXPECT_DOUBLE_EQ(ExponentialSum({.polynomial = {1e-300}}).integral(-1e308, 1e308), 2e8);
  EXPECT_DOUBLE_EQ(ExponentialSum({{1}, {0}, {3}}).integral(0, 1e14),
                   (sin(Big(3e14)) / 3).to_double());
}

TEST(ExponentialSum, OverflowsOnlyWhereItsValueDoes) {
  EXPECT_DOUBLE_EQ(ExponentialSum({{1e-300}, {1}})(1000), (1e-300 * exp(Big(1000))).to_double());
  EXPECT_DOUBLE_EQ(ExponentialSum({{-1e300}, {1}})(-1420), (-1e300 * exp(Big(-1420))).to_double());
  EXPECT_EQ(ExponentialSum({{1}, {1}})(710), kInfinity);
  EXPECT_EQ(ExponentialSum({{1}, {-1e300}})(1e300), 0);
  EXPECT_NEAR(ExponentialSum({{1}, {0}, {3}})(1e14), cos(Big(3e14)).to_double(), 1e-15);
}

TEST(ExponentialSum, InfinitiesGiveTheLimit) {
  EXPECT_EQ(sample()(-kInfinity), kInfinity);
  EXPECT_TRUE(std::isnan(sample()(kInfinity)));
  EXPECT_EQ(ExponentialSum({{3, 4}, {-1, 0}})(kInfinity), 4);
  EXPECT_EQ(ExponentialSum({.polynomial = {1, 1}})(-kInfinity), -kInfinity);
  EXPECT_EQ(ExponentialSum({})(kInfinity), 0);
}

TEST(ExponentialSum, TheLogSumsSlopeIsTheReciprocalSum) {
  const LogSum logarithm({3, 4});
  EXPECT_NEAR(logarithm.terms(logarithm.interval(7).index).derivative()(7),
              ReciprocalSum({3, 4})(6), 1e-15);
}

TEST(ExponentialSum, RefusesBadCoefficients) {
  EXPECT_REFUSED(ExponentialSum({{1, 2}, {1}}),
                 "exponents must have one entry for each of the 2 weights, but has 1");
  EXPECT_REFUSED(ExponentialSum({{1, NAN}, {1, 2}}), "weights[1] must be finite");
  EXPECT_REFUSED(ExponentialSum({.origin = kInfinity}), "origin must be finite");
  EXPECT_REFUSED(ExponentialSum({{1e300}, {1e300}}).derivative(), "must be finite");
}

}  // namespace
}  // namespace expsum::test
