#include <atomic>
#include <cmath>
#include <expsum/expsum.hpp>
#include <expsum/parallel.hpp>

#include "tests/support/checks.h"
#include "tools/accuracy/sample.h"

namespace expsum::test {
namespace {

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
  EXPECT_REFUSED(parallel(expsum::lgamma, x, std::span(y).first(5)), "same length");
  EXPECT_REFUSED(parallel(expsum::logaddexp, x, 1, std::span(y).first(5)), "same length");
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

#if defined(__GLIBC__) && defined(__x86_64__)
TEST(Parallel, SpringsNoTrapForAFlagThatWasSetBefore) {
  std::vector<double> values = several_blocks<double>();
  const Environment scope;
  std::feclearexcept(FE_ALL_EXCEPT);
  const volatile double zero = 0;
  [[maybe_unused]] const volatile double results[] = {1 / zero, 0 / zero, (zero + 1e300) * 1e300};
  feenableexcept(kWarningFlags);
  parallel(expsum::erf, values, values, 2);
  EXPECT_EQ(fedisableexcept(kWarningFlags), kWarningFlags);
  EXPECT_EQ(std::fetestexcept(kWarningFlags), kWarningFlags);
}
#endif

}  // namespace
}  // namespace expsum::test
