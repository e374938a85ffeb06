// What holds between the distributions' functions. several_arrays_test.cpp has their errors.

#include <algorithm>
#include <cmath>
#include <expsum/distributions.hpp>
#include <numbers>
#include <numeric>

#include "tests/support/checks.h"
#include "tools/accuracy/laws.h"

namespace expsum::test {
namespace {

using accuracy::Family;

// The arguments of 600 points, each in an array.
std::vector<std::vector<double>> columns_of_law(Family family, bool is_quantile = false) {
  accuracy::Random random(3);
  std::vector<std::vector<double>> columns(family == Family::kBeta ? 3 : 2);
  while (columns[0].size() < 600) {
    for (std::size_t k = 0; const double x : accuracy::point_of_law(family, is_quantile, random)) {
      columns[k++].push_back(x);
    }
  }
  return columns;
}

void expect_complements(double lower, double upper, double log_lower, double log_upper) {
  ASSERT_TRUE(lower >= 0 && lower <= 1 && upper >= 0 && upper <= 1);
  ASSERT_TRUE(log_lower <= 0 && log_upper <= 0);
  ASSERT_NEAR(lower + upper, 1, 0x1p-52);
}

TEST(Distributions, TailsAreProbabilitiesThatAddUpToOne) {
  const auto gamma = columns_of_law(Family::kGamma);
  const auto beta = columns_of_law(Family::kBeta);
  for (std::size_t i = 0; i < gamma[0].size(); ++i) {
    SCOPED_TRACE(i);
    [](auto... x) {
      expect_complements(gammainc(x...), gammaincc(x...), log_gammainc(x...), log_gammaincc(x...));
    }(gamma[0][i], gamma[1][i]);
    [](auto... x) {
      expect_complements(betainc(x...), betaincc(x...), log_betainc(x...), log_betaincc(x...));
    }(beta[0][i], beta[1][i], beta[2][i]);
  }
}

TEST(Distributions, MirrorImagesHaveTheSameBits) {
  const auto beta = columns_of_law(Family::kBeta);
  const auto student = columns_of_law(Family::kStudent, true);
  for (std::size_t i = 0; i < beta[0].size(); ++i) {
    const double x = 1 - beta[2][i];
    const double p = 1 - student[1][i];
    if (x != 0.5) {
      ASSERT_EQ(betainc(beta[0][i], beta[1][i], x), betaincc(beta[1][i], beta[0][i], 1 - x)) << i;
    }
    ASSERT_EQ(betaln(beta[0][i], beta[1][i]), betaln(beta[1][i], beta[0][i])) << i;
    ASSERT_EQ(student_quantile(student[0][i], p), -student_quantile(student[0][i], 1 - p)) << i;
  }
}

TEST(Distributions, QuantilesRiseWithTheProbability) {
  const auto shapes = columns_of_law(Family::kBeta);
  for (std::size_t i = 0; i < 100; ++i) {
    const double a = shapes[0][i];
    const double b = shapes[1][i];
    double before = 1e-300;
    for (const double p : {1e-30, 1e-3, 0.3, 0.5, 0.9, 1 - 1e-12}) {
      constexpr double kRoom = 1 + 1e-12;
      ASSERT_LE(gammaincinv(a, before), gammaincinv(a, p) * kRoom) << a << " " << p;
      ASSERT_LE(betaincinv(a, b, before), betaincinv(a, b, p) * kRoom) << a << " " << b << " " << p;
      ASSERT_LE(student_quantile(a, before), student_quantile(a, p)) << a << " " << p;
      before = p;
    }
  }
}

// The driver regroups elements, in queues that outlast its blocks.
TEST(Distributions, NoOrderOrLengthChangesAResult) {
  const auto columns = columns_of_law(Family::kBeta);
  const auto& [a, b, x] = std::tie(columns[0], columns[1], columns[2]);
  std::vector<double> expected(x.size());
  for (std::size_t i = 0; i < x.size(); ++i) {
    expected[i] = log_betainc(a[i], b[i], x[i]);
  }
  accuracy::Random random(1);
  for (int trial = 0; trial < 20; ++trial) {
    std::vector<std::vector<double>> picked(4);
    for (int count = random.below(400); count >= 0; --count) {
      const std::size_t i = random.bits() % x.size();
      for (std::size_t k = 0; const double value : {a[i], b[i], x[i], expected[i]}) {
        picked[k++].push_back(value);
      }
    }
    log_betainc(picked[0], picked[1], picked[2], picked[2]);
    ASSERT_TRUE(same_bits(picked[2], picked[3]));
  }
}

// A probability within the bound would allow any tiny t.
TEST(Distributions, StudentsQuantilesAreRelativelyAccurateBesideTheMedian) {
  for (int exponent = -53; exponent < -1; ++exponent) {
    const double d = std::ldexp(1, exponent);
    const accuracy::Big cauchy = tan(accuracy::Big::pi() * d);
    const accuracy::Big of_two = d / sqrt((0.25 - accuracy::Big(d) * d) / 2);
    ASSERT_NEAR(student_quantile(1, 0.5 + d) / cauchy.to_double(), 1, 2e-14) << d;
    ASSERT_NEAR(student_quantile(2, 0.5 + d) / of_two.to_double(), 1, 2e-14) << d;
  }
}

// The logarithm of the tail is straight where the search starts, and bends only much further on.
TEST(Distributions, NoLongStepEndsTheSearch) { EXPECT_EQ(betainccinv(3e-323, 0.99998, 1e-145), 0); }

TEST(Distributions, TheUniformOneIsExact) {
  EXPECT_EQ(betainc(1, 1, 0.25), 0.25);
  EXPECT_EQ(betainccinv(1, 1, 0.25), 0.75);
  EXPECT_EQ(betaln(1, 1), 0);
}

TEST(Distributions, LogarithmsStayFiniteWhereTailsUnderflow) {
  EXPECT_NEAR(log_gammaincc(1, 1e300) / -1e300, 1, 2e-14);
  EXPECT_NEAR(log_betainc(1e5, 1, 0x1p-1000) / (-1e8 * std::numbers::ln2), 1, 2e-14);
  EXPECT_NEAR(student_logcdf(2, -0x1p1000) / (-2001 * std::numbers::ln2), 1, 2e-14);
}

TEST(ThoroughLaws, TheReferenceAgreesWithArb) {
  accuracy::Random random(1);
  for (int i = 0; i < 300; ++i) {
    const Family family = i % 2 == 0 ? Family::kGamma : Family::kBeta;
    const std::vector<double> point = accuracy::point_of_law(family, false, random);
    const accuracy::Law law = {family, point[0], family == Family::kBeta ? point[1] : 1};
    const double x = point.back();
    if (std::max({law.a, law.b, x}) > 200 || std::min({law.a, law.b, x}) < 1e-4) {
      continue;  // Arb may take minutes.
    }
    for (const auto side : {accuracy::Side::kLower, accuracy::Side::kUpper}) {
      const auto by_arb = accuracy::tail_by_arb(law, side, x);
      if (!by_arb) {
        GTEST_SKIP() << "The build lacks Arb.";
      }
      ASSERT_LT(abs(exp(log_of_tail(law, side, x)) / *by_arb - 1).to_double(), 1e-20) << i;
    }
  }
}

}  // namespace
}  // namespace expsum::test
