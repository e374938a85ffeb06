// The Convolver and Side::kEarlier, against MPFR and convolve.

#include <expsum/expsum.h>

#include <cmath>
#include <expsum/convolver.hpp>
#include <expsum/whole_range.hpp>

#include "tests/support/allocations.h"
#include "tests/support/checks.h"
#include "tools/accuracy/measure.h"
#include "tools/accuracy/sample.h"

namespace expsum::test {
namespace {

ExponentialSum plain_decay() { return ExponentialSum({.weights = {1}, .exponents = {-1}}); }

double ulps_from_exp(double result, double exponent) {
  return accuracy::exact_ulp_error(result, exp(accuracy::Big(exponent)));
}

TEST(Earlier, LeavesOutTheSourcesAtATarget) {
  const std::vector<double> times = {2, 1, 2};
  std::vector<double> out(3);
  convolve(plain_decay(), times, {}, times, out, Side::kEarlier);
  EXPECT_LE(ulps_from_exp(out[0], -1), 1);
  EXPECT_TRUE(same_bits(out, {out[0], 0, out[0]}));

  std::vector<std::int64_t> ties(700);  // They cross the borders of stretches.
  for (std::size_t i = 0; i < ties.size(); ++i) {
    ties[i] = INT64_MAX - static_cast<std::int64_t>(i % 3);
  }
  out.resize(ties.size());
  convolve(ExponentialSum({.polynomial = {1}}), ties, {}, ties, out, Side::kEarlier);
  EXPECT_TRUE(same_bits<double>({out.end() - 3, out.end()}, {233, 0, 466}));
}

TEST(Stream, AgreesWithConvolveInEveryChannel) {
  ExponentialSum::Coefficients terms = {.polynomial = {0.25}, .origin = 0.5};
  for (int k = 0; k < 19; ++k) {
    terms.weights.push_back(1 + k);
    terms.exponents.push_back(-std::ldexp(1, k - 14));
    terms.frequencies.push_back(k % 9 == 0 ? 3 : 0);
  }
  ExponentialSum::Coefficients envelope = terms;
  envelope.frequencies = {};
  accuracy::Random random(1);
  std::vector<double> times(400, 1e9);
  for (std::size_t i = 1; i < times.size(); ++i) {
    times[i] = times[i - 1] + (i % 50 < 20  ? 0.125
                               : i % 7 == 0 ? 0
                                            : std::abs(random.scattered(-20, 3)));
  }
  const std::vector<double> weights =
      accuracy::uniform_inputs<double>({0, 1}, times.size(), random);
  Convolver stream(ExponentialSum(terms), 2);
  for (std::size_t i = 0; i < times.size(); ++i) {
    stream.add(times[i], std::array{weights[i], weights[i] * -0x1p-600});
    const std::array now = {times[i] + static_cast<double>(i % 3) / 8};
    const auto by_convolve = [&](const ExponentialSum::Coefficients& f) {
      std::array<double, 1> out{};
      convolve(ExponentialSum(f), std::span(times).first(i + 1), std::span(weights).first(i + 1),
               now, out);
      return out[0];
    };
    std::array<double, 2> values{};
    stream.read(now[0], values);
    ASSERT_NEAR(values[0], by_convolve(terms), 0x1p-51 * by_convolve(envelope)) << i;
    ASSERT_EQ(values[1], values[0] * -0x1p-600);
  }
}

TEST(Stream, ThoroughlyNothingDriftsInTenMillionSteps) {
  using accuracy::Big;
  constexpr int kSteps = 10'000'000;
  const std::vector<double> rates = {-3e-8, -1e-6, -0.01, -1};
  Convolver stream(ExponentialSum({.weights = {1, 30, 1e5, 1e7}, .exponents = rates}));
  stream.add(0, 0.1);
  const std::size_t before = allocations();
  for (int step = 1; step < kSteps; ++step) {
    stream.add(step, 0.1);
  }
  const double value = stream.read(kSteps);
  EXPECT_EQ(allocations(), before);
  Big truth = 0;
  for (const auto& [weight, rate] :
       {std::pair(1.0, rates[0]), {30, rates[1]}, {1e5, rates[2]}, {1e7, rates[3]}}) {
    truth =
        truth + Big(weight) * 0.1 * exp(Big(rate)) * expm1(Big(rate) * kSteps) / expm1(Big(rate));
  }
  EXPECT_LE(accuracy::exact_ulp_error(value, truth), 2);
}

TEST(Stream, KeepsItsDigitsOverLongGapsAndAtHugeTimes) {
  Convolver stream(plain_decay());
  EXPECT_EQ(stream.read(-1e300), 0);
  constexpr std::int64_t kStart = INT64_MAX - 5000;
  stream.add(kStart, 1);
  for (const int gap : {0, 1, 700, 740}) {
    EXPECT_LE(ulps_from_exp(stream.read(kStart + gap), -gap), 1.5) << gap;
  }
  EXPECT_EQ(stream.read(1.7e308), 0);
  EXPECT_REFUSED(stream.read(kStart - 1), "is 1 before the last one added");
}

TEST(Stream, RefusesBadStepsAndKeepsItsState) {
  Convolver stream(plain_decay(), 2);
  std::array<double, 2> out = {1, 2};
  stream.add(5, out);
  const Convolver copy = stream;
  EXPECT_REFUSED(stream.add(4.5, out), "time must not go back");
  EXPECT_REFUSED(stream.read(4.5, out), "time must not go back");
  EXPECT_REFUSED(stream.add(NAN, out), "time must be finite");
  EXPECT_REFUSED(stream.add(6, std::array{1.0, double{NAN}}), "weights[1] must be finite");
  EXPECT_REFUSED(stream.add(6, 1), "each of the 2 channels, but has 1");
  EXPECT_REFUSED(stream.read(6), "each of the 2 channels, but has 1");
  stream.read(5, out);
  EXPECT_EQ(out, (std::array{1.0, 2.0}));
  stream.add(5, out);
  copy.read(5, out);
  EXPECT_EQ(out, (std::array{1.0, 2.0}));
  EXPECT_REFUSED(Convolver(plain_decay(), 0), "channels must be at least 1");
  EXPECT_REFUSED(Convolver(plain_decay(), SIZE_MAX), "few enough for memory");
  EXPECT_REFUSED(Convolver(ExponentialSum({.weights = {1}, .exponents = {1}})), "must not grow");
}

TEST(Stream, WorksFromC) {
  const double one = 1;
  const double rate = -1;
  const expsum_coefficients terms = {1, 0, 0, &one, &rate, nullptr, nullptr};
  expsum_series* series = nullptr;
  expsum_convolver* first = nullptr;
  expsum_convolver* second = nullptr;
  ASSERT_EQ(expsum_series_create(&terms, &series), EXPSUM_OK);
  ASSERT_EQ(expsum_convolver_create(series, 1, &first), EXPSUM_OK);
  expsum_series_destroy(series);
  EXPECT_EQ(expsum_convolver_add(first, 0.5, &one, 1), EXPSUM_OK);
  ASSERT_EQ(expsum_convolver_copy(first, &second), EXPSUM_OK);
  EXPECT_EQ(expsum_convolver_add_int64(first, 1, &one, 1), EXPSUM_OK);
  double value = 0;
  EXPECT_EQ(expsum_convolver_read(first, 0.75, &value, 1), EXPSUM_INVALID_ARGUMENT);
  EXPECT_EQ(expsum_convolver_read(nullptr, 1, &value, 1), EXPSUM_NULL_POINTER);
  in_each_directed_mode(
      [&] { EXPECT_EQ(expsum_convolver_read_int64(second, 2, &value, 1), EXPSUM_OK); });
  EXPECT_LE(ulps_from_exp(value, -1.5), 1);
  expsum_convolver_destroy(first);
  expsum_convolver_destroy(second);
}

}  // namespace
}  // namespace expsum::test
