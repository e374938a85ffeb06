// The call forms, the queries, and threads.

#include <array>
#include <atomic>
#include <cmath>
#include <expsum/expsum.hpp>
#include <expsum/parallel.hpp>

#include "tests/support/checks.h"
#include "tools/accuracy/sample.h"

namespace expsum::test {
namespace {

TEST(CallForms, TakeContainersAndIntegersWithoutACast) {
  const std::vector<double> vector = {1};
  std::array<double, 1> array{};
  float c_array[] = {1};
  expsum::erf(vector, array);
  expsum::erf(c_array);
  static_assert(std::is_same_v<decltype(expsum::erf(1)), double>);
  static_assert(std::is_same_v<decltype(gaussian(1.0F, 2.0)), float>);
  EXPECT_EQ(array[0], expsum::erf(1));
  EXPECT_EQ(c_array[0], expsum::erf(1.0F));
  EXPECT_EQ(gaussian(2, 4), gaussian(1.0));
}

TEST(CallForms, RefuseABadVarianceBeforeAnyWrite) {
  std::vector<float> values = {1, 2};
  EXPECT_REFUSED(gaussian(values, -1),
                 "expsum::gaussian: variance must be positive and finite, but is -1");
  EXPECT_REFUSED(gaussian(values, values, 0), "but is 0");
  EXPECT_REFUSED(gaussian(1.0, NAN), "but is nan");
  EXPECT_REFUSED(gaussian(1.0, INFINITY), "but is inf");
  EXPECT_TRUE(same_bits(values, {1, 2}));
}

TEST(CallForms, QuoteANumberInTheFewestDigitsThatReadBack) {
  for (const auto& [value, text] :
       std::vector<std::pair<double, std::string>>{{-0.1, "-0.1"},
                                                   {-1024, "-1024"},
                                                   {-1e5, "-1e+05"},
                                                   {-0.001, "-0.001"},
                                                   {-1e-300, "-1e-300"},
                                                   {-0.1 - 0.2, "-0.30000000000000004"},
                                                   {-5e-324, "-5e-324"},
                                                   {-0.0, "-0"}}) {
    try {
      (void)gaussian(1.0, value);
      ADD_FAILURE() << text << " was taken";
    } catch (const std::invalid_argument& error) {
      EXPECT_TRUE(std::string_view(error.what()).ends_with("but is " + text)) << error.what();
    }
  }
}

TEST(CallForms, NameTheArraysThatTheyRefuse) {
  std::vector<double> values(20);
  const std::span all(values);
  EXPECT_REFUSED(
      expsum::erf(all.first(5), all.last(7)),
      "expsum::erf: x and y must have the same length, but x has 5 elements and y has 7");
  EXPECT_REFUSED(expsum::erf(all.first(11), all.last(11)), "y starts 9 elements after x");
  EXPECT_REFUSED(expsum::erf(all.last(19), all.first(19)), "y starts 1 elements before x");
  EXPECT_REFUSED(expsum::pow(all.first(5), all.first(4), all.last(5)),
                 "y has 4 elements and out has 5");
  EXPECT_REFUSED(expsum::atan2(all.first(5), all.first(4), all.last(5)),
                 "x has 4 elements and out has 5");
  EXPECT_REFUSED(expsum::sincos(all.first(5), all.last(5), all.last(5)),
                 "sines and cosines must not overlap");
}

TEST(CallForms, OfSingleValuesFollowTheirArguments) {
  static_assert(std::is_same_v<decltype(expsum::sin(1.0F)), float>);
  static_assert(std::is_same_v<decltype(expsum::sin(1)), double>);
  static_assert(std::is_same_v<decltype(expsum::pow(2.0F, 2.0F)), float>);
  static_assert(std::is_same_v<decltype(expsum::pow(2.0F, 2)), double>);
  static_assert(std::is_same_v<decltype(expsum::sincos(1.0F)), std::pair<float, float>>);
  float (*const pointer)(float) = expsum::cbrt;
  EXPECT_EQ(pointer(27), 3);
  EXPECT_EQ(expsum::pow(2, 10), 1024);
  std::vector<float> values = {4, 9};
  expsum::pow(values, 2.5, values);
  EXPECT_TRUE(same_bits(values, {32, 243}));
}

TEST(Targets, TheActiveOneIsSupportedAndScalarComesLast) {
  const auto targets = supported_targets();
  EXPECT_EQ(std::count(targets.begin(), targets.end(), active_target()), 1);
  EXPECT_EQ(targets.back(), "scalar");
}

template <class T>
std::vector<T> several_blocks() {
  accuracy::Random random(1);
  return accuracy::uniform_inputs<T>({-0.9, 6}, 40'001, random);
}

TEST(Parallel, GivesTheSameBits) {
  const std::vector<double> x = several_blocks<double>();
  std::vector<double> y(x.size());
  parallel(expsum::erf, x, y);
  EXPECT_TRUE(same_bits(y, results_of([](auto from, auto to) { expsum::erf(from, to); }, x)));
  const ReciprocalSum sum({2, 4});
  parallel(sum, x, y, 3);
  EXPECT_TRUE(same_bits(y, results_of(sum, x)));

  std::vector<float> values = several_blocks<float>();
  std::vector<float> expected = values;
  gaussian(expected);
  parallel(gaussian, values, values, 2);
  EXPECT_TRUE(same_bits(values, expected));
}

TEST(Parallel, TakesThreeArrays) {
  const std::vector<double> x = several_blocks<double>();
  std::vector<double> y(x.rbegin(), x.rend());
  std::vector<double> out(x.size());
  std::vector<double> expected(x.size());
  parallel(expsum::atan2, x, y, out, 2);
  expsum::atan2(x, y, expected);
  EXPECT_TRUE(same_bits(out, expected));
  parallel([](auto a, auto b, auto to) { expsum::atan2(b, a, to); }, y, x, out);
  EXPECT_TRUE(same_bits(out, expected));
  parallel(expsum::pow, x, 3, out);
  expsum::pow(x, 3, expected);
  EXPECT_TRUE(same_bits(out, expected));
  parallel(expsum::pow, 3, x, out);
  expsum::pow(3, x, expected);
  EXPECT_TRUE(same_bits(out, expected));
  parallel(expsum::sincos, x, y, out);
  expsum::cos(x, expected);
  EXPECT_TRUE(same_bits(out, expected));
  expsum::sin(x, expected);
  EXPECT_TRUE(same_bits(y, expected));

  EXPECT_REFUSED(parallel(expsum::sincos, x, y, y), "sines and cosines must not overlap");
  EXPECT_REFUSED(parallel(expsum::hypot, x, std::span(x).first(5), y), "y has 5 elements");
  EXPECT_TRUE(same_bits(y, expected));
}

TEST(Parallel, RefusesBeforeAnyWrite) {
  const std::vector<double> x = several_blocks<double>();
  std::vector<double> y = x;
  const std::span all(y);
  EXPECT_REFUSED(parallel(expsum::erf, x, all.first(5)), "x has 40001 elements and y has 5");
  EXPECT_REFUSED(parallel(expsum::erf, all.first(21'000), all.last(21'000)), "not overlap");
  EXPECT_REFUSED(parallel(expsum::erf, x, y, -1), "threads must be 0 or more");
  EXPECT_REFUSED(parallel([](auto from, auto to) { gaussian(from, to, -1); }, x, y), "variance");
  EXPECT_TRUE(same_bits(y, x));
}

TEST(Parallel, WorkersShareTheCallersModeAndReportTheirFlags) {
  std::vector<double> values = several_blocks<double>();
  const Environment scope;
  std::fesetround(FE_UPWARD);
  std::feclearexcept(FE_ALL_EXCEPT);
  std::atomic<bool> same_mode = true;
  const auto on_block = [&](std::span<const double> from, std::span<double> /*to*/) {
    if (std::fegetround() != FE_UPWARD) {
      same_mode = false;
    }
    if (!from.empty() && &from.back() == &values.back()) {
      std::feraiseexcept(FE_DIVBYZERO);
    }
  };
  parallel(on_block, values, values, 2);
  EXPECT_TRUE(same_mode);
  EXPECT_EQ(std::fetestexcept(kWarningFlags), FE_DIVBYZERO);
}

TEST(Parallel, GivesTheSameBitsInEveryRoundingMode) {
  const std::vector<float> x = several_blocks<float>();
  const auto on_threads = [](auto from, auto to) { parallel(expsum::exp, from, to, 2); };
  const std::vector<float> nearest = results_of(on_threads, x);
  in_each_directed_mode([&] { EXPECT_TRUE(same_bits(results_of(on_threads, x), nearest)); });
}

#ifdef _OPENMP
TEST(Parallel, UsesAsManyThreadsAsAsked) {
  std::vector<double> values = several_blocks<double>();
  std::atomic<int> team = 0;
  parallel([&](auto /*from*/, auto /*to*/) { team = omp_get_num_threads(); }, values, values, 2);
  EXPECT_EQ(team, 2);
}
#endif

}  // namespace
}  // namespace expsum::test
