// The transforms keep the digits of integer points, of decayed terms and of long sums.

#include <expsum/expsum.h>

#include <algorithm>
#include <cmath>
#include <expsum/whole_range.hpp>

#include "tests/support/checks.h"
#include "tools/accuracy/sample.h"

namespace expsum::test {
namespace {

using accuracy::Big;
using Doubles = std::vector<double>;
using Integers = std::vector<std::int64_t>;

ExponentialSum decay(double rate) { return ExponentialSum({{1}, {-rate}}); }

testing::AssertionResult within_roundings(double actual, const Big& truth, double roundings) {
  const double off = (abs(actual - truth) / abs(truth)).to_double() * 0x1p53;
  return (off <= roundings ? testing::AssertionSuccess() : testing::AssertionFailure())
         << actual << " is " << off << " roundings from " << truth.to_double();
}

TEST(IntegerPoints, KeepTheirGapsAtAnySpread) {
  constexpr std::int64_t kNow = 1'700'000'000'000'000'000;
  const Integers times = {kNow + 100, INT64_MAX, kNow, INT64_MIN, INT64_MAX - 100};
  Doubles out(times.size());
  convolve(decay(0.01), times, {}, times, out);
  EXPECT_TRUE(within_roundings(out[0], 1 + exp(Big(-0.01) * 100), 2));
  EXPECT_EQ(out, (Doubles{out[0], out[0], 1, 1, 1}));

  const Integers last = {INT64_MAX};
  Doubles one(1);
  convolve(decay(0x1p-55), Integers{INT64_MIN + 1001}, {}, last, one);
  EXPECT_TRUE(within_roundings(one[0], exp((1002 - Big(0x1p64)) * 0x1p-55), 2));
  gauss_transform(times, {}, last, one, {.variance = 1e4});
  EXPECT_NEAR(one[0], 1 + exp(Big(-0.5)).to_double(), 5e-12);
}

TEST(IntegerPoints, GiveTheBitsOfTheSameDoublesInCppAndC) {
  accuracy::Random random(1);
  Doubles reals(2500);
  std::generate(reals.begin(), reals.end(), [&] { return random.below(20'000) - 10'000; });
  Integers whole(reals.size());
  std::transform(reals.begin(), reals.end(), whole.begin(),
                 [](double x) { return static_cast<std::int64_t>(x) - (std::int64_t{1} << 60); });
  Doubles expected(300);
  Doubles out(300);
  Doubles from_c(300);
  expsum_series* series = nullptr;
  ASSERT_EQ(expsum_fit_gaussian(900, 1e-3, &series, nullptr), EXPSUM_OK);
  const ExponentialSum f = fit_gaussian(900, {1e-3}).sum;
  convolve(f, reals, reals, std::span(reals).first(300), expected, Side::kBoth);
  convolve(f, whole, reals, {whole.data(), 300}, out, Side::kBoth);
  EXPECT_EQ(expsum_convolve_int64(series, whole.data(), reals.data(), whole.size(), whole.data(),
                                  from_c.data(), 300, EXPSUM_BOTH_SIDES),
            EXPSUM_OK);
  expsum_series_destroy(series);
  EXPECT_TRUE(same_bits(out, expected));
  EXPECT_TRUE(same_bits(from_c, expected));

  gauss_transform(reals, {}, std::span(reals).first(300), expected, {900, 1e-6, true});
  gauss_transform({whole.data(), whole.size()}, {}, {whole.data(), 300}, out, {900, 1e-6, true});
  EXPECT_EQ(expsum_gauss_transform_int64(whole.data(), nullptr, whole.size(), whole.data(),
                                         from_c.data(), 300, 900, 1e-6, 1),
            EXPSUM_OK);
  EXPECT_TRUE(same_bits(out, expected));
  EXPECT_TRUE(same_bits(from_c, expected));
}

TEST(IntegerPoints, LeaveEmptyBracesToTheDoubles) {
  struct Block {  // It reaches the templates only.
    [[nodiscard]] static double* data() { return nullptr; }
    [[nodiscard]] static std::size_t size() { return 0; }
  };
  EXPECT_NO_THROW(convolve(decay(1), {}, {}, {}, Block()));
  EXPECT_NO_THROW(gauss_transform({}, {}, {}, Block()));
}

TEST(DecayedTerms, StillGiveAMean) {
  Doubles values(1);
  Doubles ones(1);
  convolve(decay(std::numbers::ln2), Doubles{0, 1}, Doubles{10, 13}, Doubles{54}, values);
  convolve(decay(std::numbers::ln2), Doubles{0, 1}, {}, Doubles{54}, ones);
  EXPECT_DOUBLE_EQ(values[0] / ones[0], 12);
  convolve(decay(1), Doubles{0, 1}, Doubles{0.2, 0.7}, Doubles{41}, values);
  EXPECT_TRUE(within_roundings(values[0], 0.2 * exp(Big(-41)) + 0.7 * exp(Big(-40)), 4));
}

TEST(DecayedTerms, KeepTheirDigitsOverAnyGapDownToUnderflow) {
  accuracy::Random random(2);
  Doubles out(1);
  for (int i = 0; i < 200; ++i) {
    const double rate = std::abs(random.scattered(-30, 30));
    const double weight = std::abs(random.scattered(-200, 300));
    const double source = random.scattered(-20, 0) / rate;
    const double gap = random.uniform({0, 700 + std::log(weight)}) / rate;
    const double target = i % 2 == 0 ? source + gap : source - gap;
    convolve(decay(rate), Doubles{source}, Doubles{weight}, Doubles{target}, out, Side::kBoth);
    ASSERT_TRUE(within_roundings(out[0], weight * exp(-rate * abs(Big(target) - source)), 3));
  }
  convolve(decay(1), Doubles{0}, {}, Doubles{740}, out);
  EXPECT_EQ(out[0], exp(Big(-740)).to_double());
  convolve(decay(1), Doubles{0}, Doubles{1e300}, Doubles{1e300}, out);
  EXPECT_EQ(out[0], 0);
  convolve(ExponentialSum({{1}, {-1}, {0x1p-10}}), Doubles{0}, {}, Doubles{500}, out);
  EXPECT_TRUE(within_roundings(out[0], exp(Big(-500)) * cos(Big(500) / 1024), 6));
}

// The docs allow a few roundings, and a tenth of one for each factor of e.
TEST(DecayedTerms, KeepTheirDigitsPastManyPoints) {
  for (const double step : {0.0437, 0.3, 0.69, 2.1}) {
    Doubles targets(static_cast<std::size_t>(700 / step));
    std::generate(targets.begin(), targets.end(), [&, x = 0.0]() mutable { return x += step; });
    Doubles out(targets.size());
    convolve(decay(0.99), Doubles{0}, {}, targets, out);
    for (std::size_t j = 0; j < out.size(); j += out.size() / 50) {
      ASSERT_TRUE(within_roundings(out[j], exp(Big(-0.99) * targets[j]), 4 + targets[j] / 10))
          << "at " << targets[j] << " in steps of " << step;
    }
  }
}

TEST(LongSums, ErrByAFewRoundings) {
  constexpr int kTerms = 12'100;
  const ExponentialSum f({Doubles(kTerms, 0.1), Doubles(kTerms, -0.5)});
  const Big at_one = Big(0.1) * kTerms * exp(Big(-0.5));
  Doubles out(2);
  convolve(f, Doubles{0, 1}, {}, Doubles{0, 1}, out, Side::kBoth);
  EXPECT_TRUE(within_roundings(out[0], Big(0.1) * kTerms + at_one, 6));
  EXPECT_TRUE(within_roundings(f(1), at_one, 6));
  const ExponentialSum constant({Doubles(kTerms, 0.1), Doubles(kTerms, 0)});
  EXPECT_TRUE(within_roundings(constant(kInfinity), Big(0.1) * kTerms, 1));
  EXPECT_TRUE(within_roundings(constant.antiderivative().polynomial()[1], Big(0.1) * kTerms, 1));
}

TEST(GaussTransform, StaysBetweenZeroAndTheSumOfTheWeights) {
  Doubles targets(400);
  std::generate(targets.begin(), targets.end(), [x = -10.0]() mutable { return x += 0.0625; });
  Doubles out(targets.size());
  const Doubles tenths(21, 0.1);
  for (const double tolerance : {0.1, 1e-5, 1e-12, 1e-13}) {
    for (const bool cumulative : {false, true}) {
      gauss_transform(Doubles{0}, {}, targets, out, {1, tolerance, cumulative});
      EXPECT_GE(std::ranges::min(out), 0);
      EXPECT_LE(std::ranges::max(out), 1);
      gauss_transform(Doubles(21, 0), tenths, targets, out, {1, tolerance, cumulative});
      EXPECT_LE(std::ranges::max(out), (Big(0.1) * 21).to_double());
    }
  }
}

TEST(GaussTransform, TakesAnAbsoluteTolerance) {
  const Doubles x = {0, 1};
  Doubles out(2);
  Doubles expected(2);
  gauss_transform(x, {}, x, out, {.tolerance = Tolerance{1e-4}});
  gauss_transform(x, {}, x, expected, {.tolerance = 1e-4});
  EXPECT_TRUE(same_bits(out, expected));
  EXPECT_REFUSED(gauss_transform(x, {}, x, out, {1, Tolerance{1e-4, ErrorKind::kRelative}}),
                 "gauss_transform: the tolerance must be absolute, since");
}

}  // namespace
}  // namespace expsum::test
