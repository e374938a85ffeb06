// logsumexp, softmax and log_softmax, against MPFR. python/tests/ has rows in other layouts.

#include <expsum/expsum.h>

#include <algorithm>
#include <cmath>
#include <expsum/reductions.hpp>

#include "tests/support/allocations.h"
#include "tests/support/checks.h"
#include "tests/support/mapping.h"
#include "tools/accuracy/measure.h"
#include "tools/accuracy/sample.h"

namespace expsum::test {
namespace {

template <class T>
class Reductions : public testing::Test {};
using RowTypes = testing::Types<double, float>;
TYPED_TEST_SUITE(Reductions, RowTypes, );

// The softmax, then the log_softmax, then the logsumexp.
template <class T>
std::vector<T> all_reductions(std::span<const T> x) {
  std::vector<T> results(2 * x.size() + 1, logsumexp(x));
  softmax(x, std::span(results).first(x.size()));
  log_softmax(x, std::span(results).subspan(x.size(), x.size()));
  return results;
}

template <class T>
void expect_row_within_bounds(const std::vector<T>& x) {
  using accuracy::Big;
  using accuracy::exact_ulp_error;
  const auto top = std::ranges::max_element(x);
  Big others = 0;
  for (const T& each : x) {
    others = others + (&each == &*top ? 0 : exp(Big(each) - *top));
  }
  const Big excess = log1p(others);
  const std::vector<T> results = all_reductions<T>(x);
  ASSERT_LE(exact_ulp_error(results.back(), *top + excess, excess.to_double()), 5);
  for (std::size_t i = 0; i < x.size(); ++i) {
    const Big log = Big(x[i]) - *top - excess;
    ASSERT_LE(exact_ulp_error(results[i], exp(log)), 5) << i << " of " << x.size();
    ASSERT_LE(exact_ulp_error(results[x.size() + i], log), 5) << i << " of " << x.size();
  }
}

TYPED_TEST(Reductions, MeetTheirBounds) {
  using T = TypeParam;
  constexpr double kMost = std::numeric_limits<T>::max();
  accuracy::Random random(1);
  for (const accuracy::Range range : std::vector<accuracy::Range>{{-1, 1},
                                                                  {-30, 0},
                                                                  {-110, 0},
                                                                  {-800, 0},
                                                                  {220, 290},
                                                                  {-290, -220},
                                                                  {1e3, 1.7e3},
                                                                  {-1.9e3, -1.6e3},
                                                                  {1e6, 1e6 + 9},
                                                                  {0, kMost}}) {
    for (const std::size_t length : {1, 2, 3, 9, 17, 32, 65, 150}) {
      SCOPED_TRACE(range.lower);
      expect_row_within_bounds(accuracy::uniform_inputs<T>(range, length, random));
    }
  }
}

TYPED_TEST(Reductions, KeepTheDigitsOfTinyResults) {
  using T = TypeParam;
  for (const T gap : {17, 40, 90, 103, 110, 700, 744, 800, 9999}) {
    expect_row_within_bounds<T>({-gap, 0, -gap - 1});
  }
  std::vector<double> x = {0, -40};
  EXPECT_EQ(logsumexp(x), 4.248354255291589e-18);
  log_softmax(x);
  EXPECT_EQ(x[0], -4.248354255291589e-18);
}

TYPED_TEST(Reductions, EqualElementsShareExactly) {
  using T = TypeParam;
  for (std::size_t length = 1; length < 9; ++length) {
    std::vector<T> x(length, T{0.7});
    softmax(x);
    EXPECT_TRUE(same_bits(x, std::vector<T>(length, 1 / static_cast<T>(length))));
  }
}

TEST(LongReductions, ThoroughlyTheErrorDoesNotGrow) {
  using accuracy::Big;
  std::vector<float> x(10'000'000, -3);
  EXPECT_EQ(logsumexp(x), static_cast<float>((log(Big(1e7)) - 3).to_double()));
  x[12345] = -2.5;
  const Big sum = 9'999'999 * exp(Big(-3)) + exp(Big(-2.5));
  EXPECT_LE(accuracy::exact_ulp_error(logsumexp(x), log(sum)), 1);
  softmax(x);
  EXPECT_LE(accuracy::exact_ulp_error(x.back(), exp(Big(-3)) / sum), 2);
}

TYPED_TEST(Reductions, InfinitiesAndNanGiveSciPysAnswers) {
  using T = TypeParam;
  constexpr T kInf = INFINITY;
  constexpr T kNan = NAN;
  const auto expect = [](const std::vector<T>& x, const std::vector<T>& expected) {
    EXPECT_TRUE(same_bits(all_reductions<T>(x), expected));
  };
  expect({}, {-kInf});
  expect({-kInf, 2}, {0, 1, -kInf, 0, 2});
  expect({kInf, 2}, {kNan, kNan, kNan, -kInf, kInf});
  expect({-kInf, -kInf}, {kNan, kNan, kNan, kNan, -kInf});
  expect({kInf, -kNan}, std::vector<T>(5, kNan));
  for (std::size_t place = 0; place < 75; ++place) {
    std::vector<T> x(75, 1);
    x[place] = -kNan;
    expect(x, std::vector<T>(151, kNan));
    softmax(x);
    EXPECT_TRUE(same_bits(x, std::vector<T>(75, kNan)));
  }
}

TYPED_TEST(Reductions, DependOnTheirElementsAloneAndTouchNoOthers) {
  using T = TypeParam;
  const GuardedPage<T> page;
  accuracy::Random random(2);
  for (std::size_t length = 0; length < 140; ++length) {
    const std::vector<T> x =
        accuracy::uniform_inputs<T>({length % 2 == 0 ? -9.0 : -900.0, 9}, length, random);
    const std::vector<T> expected = all_reductions<T>(x);
    for (const std::span<T> place : {page.elements.first(length), page.elements.last(length)}) {
      std::ranges::fill(page.elements, T{7});
      std::ranges::copy(x, place.begin());
      in_each_directed_mode([&] { EXPECT_TRUE(same_bits(all_reductions<T>(place), expected)); });
      const std::size_t before = allocations();
      softmax(place);
      EXPECT_TRUE(std::equal(place.begin(), place.end(), expected.begin()));
      log_softmax(place);
      EXPECT_EQ(allocations(), before);
      EXPECT_EQ(std::ranges::count(page.elements, T{7}), page.elements.size() - length);
    }
  }
}

TEST(ReductionCalls, BadArraysAreRefusedBeforeAnyWrite) {
  std::vector<double> x = {1, 2, 3};
  EXPECT_REFUSED(softmax(x, std::span(x).first(2)), "must have the same length");
  EXPECT_REFUSED(log_softmax(std::span(x).first(2), std::span(x).last(2)),
                 "starts 1 elements after");
  EXPECT_EQ(expsum_softmax(&x[0], &x[1], 2), EXPSUM_OVERLAP);
  EXPECT_EQ(expsum_log_softmax(nullptr, &x[1], 2), EXPSUM_NULL_POINTER);
  EXPECT_EQ(expsum_logsumexp(nullptr, &x[1], 2), EXPSUM_NULL_POINTER);
  EXPECT_EQ(expsum_logsumexp(&x[0], nullptr, 0), EXPSUM_NULL_POINTER);
  EXPECT_EQ(expsum_logsumexp(&x[0], &x[1], SIZE_MAX), EXPSUM_INVALID_ARGUMENT);
  EXPECT_TRUE(same_bits(x, {1, 2, 3}));
}

template <class T>
void expect_c_agrees(auto soft, auto log_soft, auto log_sum) {
  const std::vector<T> x = {1, -2, 0.5};
  std::vector<T> results(7);
  EXPECT_EQ(soft(x.data(), &results[0], 3) + log_soft(x.data(), &results[3], 3) +
                log_sum(x.data(), &results[6], 3),
            EXPSUM_OK);
  EXPECT_TRUE(same_bits(results, all_reductions<T>(x)));
}

TEST(ReductionCalls, CGivesTheSameBits) {
  expect_c_agrees<double>(expsum_softmax, expsum_log_softmax, expsum_logsumexp);
  expect_c_agrees<float>(expsum_softmaxf, expsum_log_softmaxf, expsum_logsumexpf);
}

}  // namespace
}  // namespace expsum::test
