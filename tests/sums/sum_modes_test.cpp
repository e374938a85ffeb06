// What the sums say about themselves does not depend on the floating-point environment.

#include <algorithm>
#include <cmath>
#include <expsum/expsum.hpp>

#include "tests/support/checks.h"
#include "tools/accuracy/big.h"

namespace expsum::test {
namespace {

void append(std::vector<double>& numbers, const ExponentialSum& sum) {
  for (const auto column : {sum.weights(), sum.exponents(), sum.sine_weights(), sum.polynomial()}) {
    numbers.insert(numbers.end(), column.begin(), column.end());
  }
  numbers.insert(numbers.end(), {sum.origin(), sum(2.5), sum.integral(0.25, 3)});
}

std::vector<double> all_about_the_sums() {
  const ReciprocalSum reciprocal({7, 3.5}, 0.75);
  std::vector<double> numbers;
  for (const PiecewiseSum& sum :
       std::vector<PiecewiseSum>{reciprocal, ReciprocalSum(reciprocal.terms(0), 0.75, 0.5, 1e-6),
                                 ReciprocalSum(Tolerance{1e-5}), LogSum({6, 5}),
                                 LogSum(Tolerance{1e-3}, LogSum::Form::kReduced),
                                 GaussianSum({6, 3}, 0.3), ErfSum({6, 3})}) {
    const Interval interval = sum.interval(2.5);
    numbers.insert(numbers.end(), {sum(2.5), sum.error_bound(2.5), sum.truncation_bound(2.5),
                                   sum.relative_error_bound(2.5), interval.lower, interval.upper});
    const ExponentialSum terms = sum.terms(interval.index);
    for (const ExponentialSum& part : {terms, terms.derivative(), terms.antiderivative()}) {
      append(numbers, part);
    }
  }
  return numbers;
}

TEST(SumModes, SetUpBoundsAndCalculusIgnoreTheRoundingMode) {
  const std::vector<double> nearest = all_about_the_sums();
  in_each_directed_mode([&] { EXPECT_TRUE(same_bits(all_about_the_sums(), nearest)); });
}

// A rule is computed once, so a first call in another mode would spoil it for good. GoogleTest runs
// a suite with such a name before the others.
TEST(SumModesDeathTest, RulesIgnoreTheRoundingModeOfTheirFirstCall) {
  std::vector<double> laguerre;
  std::vector<double> hermite;
  in_each_directed_mode([&] {
    laguerre = gauss_laguerre(2).nodes;
    hermite = gauss_hermite(2).nodes;
  });
  using accuracy::Big;
  EXPECT_TRUE(
      same_bits(laguerre, {(2 - sqrt(Big(2))).to_double(), (2 + sqrt(Big(2))).to_double()}));
  EXPECT_EQ(hermite.back(), sqrt(Big(0.5)).to_double());
}

TEST(SumModes, ASignallingNanRaisesNoFlagInAQuery) {
  constexpr double kNan = std::numeric_limits<double>::signaling_NaN();
  const ErfSum sum({4, 4});
  const ExponentialSum terms = sum.terms(0);
  std::feclearexcept(FE_ALL_EXCEPT);
  const std::vector<double> results = {sum.error_bound(kNan), sum.truncation_bound(kNan),
                                       sum.relative_error_bound(kNan), terms.integral(0, kNan)};
  EXPECT_EQ(std::fetestexcept(kWarningFlags), 0);
  EXPECT_TRUE(std::ranges::all_of(results, [](double y) { return std::isnan(y); }));
}

}  // namespace
}  // namespace expsum::test
