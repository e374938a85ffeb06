#include <expsum/expsum.h>

#include <expsum/expsum.hpp>

#include "tests/support/allocations.h"
#include "tests/support/checks.h"
#include "tests/support/subjects.h"

extern "C" int erf_from_c(double* value);

namespace expsum::test {
namespace {

bool last_error_says(const std::string& words) {
  return std::string(expsum_last_error()).find(words) != std::string::npos;
}

class CFunctions : public testing::TestWithParam<Subject> {};
INSTANTIATE_TEST_SUITE_P(All, CFunctions, testing::ValuesIn(functions()), label_of);

SUBJECT_TEST(CFunctions, GiveTheBitsOfTheSpanForm) {
  const std::vector<T> x = varied_inputs(f, 300);
  std::vector<T> y(x.size());
  EXPECT_EQ(f.c_array(x.data(), y.data(), x.size()), EXPSUM_OK);
  EXPECT_TRUE(same_bits(y, results_of(f.array, x)));
}

SUBJECT_TEST(CFunctions, FollowAnyStridesWithoutAllocating) {
  constexpr std::ptrdiff_t kCount = 270;
  const std::vector<T> x = varied_inputs(f, 3 * kCount);
  const std::vector<T> results = results_of(f.array, x);
  for (const auto& [x_stride, y_stride] : {std::pair(3, 1), {1, 2}, {-1, 1}, {2, -3}, {0, -1}}) {
    const std::ptrdiff_t x_start = x_stride < 0 ? 3 * kCount - 1 : 0;
    const std::ptrdiff_t y_start = y_stride < 0 ? 3 * kCount - 1 : 0;
    std::vector<T> y(x.size(), 7);
    std::vector<T> expected = y;
    for (std::ptrdiff_t i = 0; i < kCount; ++i) {
      expected.begin()[y_start + i * y_stride] = results.begin()[x_start + i * x_stride];
    }
    const std::size_t before = allocations();
    EXPECT_EQ(f.c_strided(x.data() + x_start, x_stride, y.data() + y_start, y_stride, kCount),
              EXPSUM_OK);
    EXPECT_EQ(allocations(), before);
    EXPECT_TRUE(same_bits(y, expected));
  }
}

SUBJECT_TEST(CFunctions, ReportBadArraysAndWriteNothing) {
  const std::vector<T> original(20, T{0.5});
  std::vector<T> values = original;
  T* v = values.data();
  EXPECT_EQ(f.c_array(nullptr, nullptr, 0), EXPSUM_OK);
  EXPECT_EQ(f.c_array(nullptr, v, 1), EXPSUM_NULL_POINTER);
  EXPECT_TRUE(last_error_says(f.name + ": x must not be null"));
  EXPECT_EQ(f.c_array(v, v + 1, 5), EXPSUM_OVERLAP);
  EXPECT_EQ(f.c_array(v, v, static_cast<std::size_t>(-1)), EXPSUM_INVALID_ARGUMENT);
  EXPECT_EQ(f.c_strided(v, 1, v + 9, -1, 10), EXPSUM_OVERLAP);
  EXPECT_EQ(f.c_strided(v, 2, v + 1, 3, 3), EXPSUM_OVERLAP);
  EXPECT_EQ(f.c_strided(v, 1, v + 10, 0, 2), EXPSUM_INVALID_ARGUMENT);
  // In bytes, these wrap around to -1, 0 and 1 elements, or reach below address 0.
  for (const std::ptrdiff_t stride :
       {PTRDIFF_MAX, PTRDIFF_MIN, PTRDIFF_MAX / 2 + 2, -(PTRDIFF_MAX / 4)}) {
    for (const std::size_t count : {2, 3}) {
      EXPECT_EQ(f.c_strided(v, stride, v + 10, 1, count), EXPSUM_INVALID_ARGUMENT);
      EXPECT_EQ(f.c_strided(v, 1, v + 10, stride, count), EXPSUM_INVALID_ARGUMENT);
      EXPECT_NE(std::string(expsum_last_error()).find("y_stride is too large"), std::string::npos);
    }
  }
  EXPECT_TRUE(same_bits(values, original));
  // Interleaved arrays share no element, and equal ones work in place.
  EXPECT_EQ(f.c_strided(v, 2, v + 1, 2, 10), EXPSUM_OK);
  EXPECT_EQ(f.c_strided(v, 2, v, 2, 10), EXPSUM_OK);
  EXPECT_TRUE(same_bits(values, results_of(f.array, original)));
}

TEST(CInterface, AnswersQueries) {
  double value = 1;
  EXPECT_EQ(erf_from_c(&value), EXPSUM_OK);
  EXPECT_EQ(value, expsum::erf(1));
  EXPECT_EQ(expsum_gaussian(&value, &value, 1, -2), EXPSUM_INVALID_ARGUMENT);
  EXPECT_TRUE(last_error_says("variance must be positive and finite, but is -2"));
  EXPECT_EQ(expsum_version(), version());
  EXPECT_EQ(expsum_active_target(), active_target());
  EXPECT_STREQ(expsum_supported_target(supported_targets().size() - 1), "scalar");
  EXPECT_EQ(expsum_supported_target(supported_targets().size()), nullptr);
  EXPECT_STREQ(expsum_status_message(EXPSUM_NULL_POINTER), "a pointer is null");
  EXPECT_STREQ(expsum_status_message(-5), "unknown status");
}

TEST(CInterface, GivesTheRules) {
  std::vector<double> nodes(5);
  std::vector<double> weights(5);
  EXPECT_EQ(expsum_gauss_hermite(5, nodes.data(), weights.data()), EXPSUM_OK);
  EXPECT_EQ(nodes, gauss_hermite(5).nodes);
  EXPECT_EQ(expsum_gauss_laguerre(5, nodes.data(), weights.data()), EXPSUM_OK);
  EXPECT_EQ(weights, gauss_laguerre(5).weights);
  EXPECT_EQ(expsum_gauss_laguerre(0, nodes.data(), weights.data()), EXPSUM_INVALID_ARGUMENT);
}

TEST(CInterface, HasEveryKindOfSum) {
  constexpr Order kOrder{4, 3};
  const std::vector<PiecewiseSum> kinds = {
      ReciprocalSum(kOrder, 2),
      ReciprocalSum(kOrder, 2, ReciprocalSum::Partition::kLeftEdge),
      LogSum(kOrder),
      LogSum(kOrder, LogSum::Form::kReduced),
      GaussianSum(kOrder, 2),
      ErfSum(kOrder),
      ErfSum(kOrder, ErfSum::Form::kEqualParts)};
  int kind = EXPSUM_RECIPROCAL;
  for (const PiecewiseSum& expected : kinds) {
    expsum_sum* sum = nullptr;
    ASSERT_EQ(expsum_sum_create(kind++, kOrder.terms, kOrder.rho, 2, &sum), EXPSUM_OK);
    const std::vector<double> x = {3.5, 0.5};
    std::vector<double> y(2);
    EXPECT_EQ(expsum_sum_evaluate(sum, x.data(), y.data(), 2), EXPSUM_OK);
    EXPECT_EQ(y, results_of(expected, x));
    EXPECT_EQ(expsum_sum_evaluate_strided(sum, &x[1], -1, y.data(), 1, 2), EXPSUM_OK);
    EXPECT_EQ(y[1], expected(3.5));
    EXPECT_EQ(expsum_sum_error_bound(sum, 3.5, EXPSUM_RELATIVE, y.data()), EXPSUM_OK);
    EXPECT_EQ(y[0], expected.relative_error_bound(3.5));
    Interval found{};
    EXPECT_EQ(expsum_sum_interval(sum, 3.5, &found.index, &found.lower, &found.upper), EXPSUM_OK);
    EXPECT_EQ(found.upper, expected.interval(3.5).upper);
    expsum_sum_destroy(sum);
  }
}

TEST(CInterface, PicksAnOrderAndCarriesTerms) {
  expsum_sum* sum = nullptr;
  ASSERT_EQ(expsum_sum_create_within(EXPSUM_RECIPROCAL, 1e-9, EXPSUM_RELATIVE, 1, &sum), EXPSUM_OK);
  Order order{};
  expsum_terms terms{};
  EXPECT_EQ(expsum_sum_order(sum, &order.terms, &order.rho), EXPSUM_OK);
  EXPECT_EQ(expsum_sum_terms(sum, 0, &terms), EXPSUM_OK);
  EXPECT_EQ(terms.count, order.terms);
  expsum_sum_destroy(sum);

  ASSERT_EQ(expsum_sum_create_extended(&terms, 1, 2 / (order.rho - 1), 1e-9, &sum), EXPSUM_OK);
  double value = 99;
  EXPECT_EQ(expsum_sum_evaluate(sum, &value, &value, 1), EXPSUM_OK);
  EXPECT_NEAR(value, 0.01, 1e-11);
  expsum_sum_destroy(sum);
}

TEST(CInterface, ReportsBadSums) {
  expsum_sum* sum = nullptr;
  EXPECT_EQ(expsum_sum_create(EXPSUM_ERF, 3, 4, 0, &sum), EXPSUM_INVALID_ARGUMENT);
  EXPECT_TRUE(last_error_says("terms must be even"));
  EXPECT_EQ(expsum_sum_create(99, 4, 4, 0, &sum), EXPSUM_INVALID_ARGUMENT);
  EXPECT_EQ(expsum_sum_create(EXPSUM_ERF, 4, 4, 0, nullptr), EXPSUM_NULL_POINTER);
  EXPECT_EQ(sum, nullptr);
  EXPECT_EQ(expsum_sum_evaluate(sum, nullptr, nullptr, 0), EXPSUM_NULL_POINTER);
  expsum_sum_destroy(nullptr);
}

}  // namespace
}  // namespace expsum::test
