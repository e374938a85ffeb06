// What holds between the Bessel functions. The tests in functions/ have their errors.

#include <cmath>
#include <expsum/bessel.hpp>
#include <numbers>

#include "tests/support/checks.h"
#include "tools/accuracy/bessels.h"

namespace expsum::test {
namespace {

TEST(Bessel, MaternIsACorrelation) {
  accuracy::Random random(2);
  for (int i = 0; i < 2000; ++i) {
    const std::vector<double> point = accuracy::point_of_matern(random);
    if (point[1] > 0) {
      const double m = matern(point[0], point[1]);
      ASSERT_TRUE(m >= 0 && m <= 1) << hex(point[0]) << " " << hex(point[1]);
      ASSERT_LE(matern(point[0] * 1.01, point[1]), m * (1 + 1e-12) + 1e-320);
      ASSERT_EQ(matern(0.0, point[1]), 1);
    }
  }
}

// I(v) K(v + 1) + I(v + 1) K(v) = 1/x
TEST(Bessel, IAndKKeepTheirWronskian) {
  accuracy::Random random(2);
  for (int i = 0; i < 500; ++i) {
    const double v = random.below(6400) / 64.0;
    const double x = random.uniform({0.5, 80});
    const double sum =
        bessel_ie(v, x) * bessel_ke(v + 1, x) + bessel_ie(v + 1, x) * bessel_ke(v, x);
    ASSERT_NEAR(sum * x, 1, 4e-14) << v << " " << hex(x);
    ASSERT_EQ(bessel_k(-v, x), bessel_k(v, x));
  }
}

// No reference reaches such orders in a test's time. J(n + 1) Y(n) - J(n) Y(n + 1) = 2/πx, and its
// terms are n^(1/3) times as large as that.
TEST(Bessel, JAndYKeepTheirWronskianUpToTheLargestOrder) {
  for (const double n : {1e5, 0x1p31 - 1}) {
    const double bound = 1e-13 * std::sqrt(n / 1000);
    for (const double widths : {-40.0, -11.0, -1.0, 0.0, 2.0, 13.0, 40.0, 1e4}) {
      const double x = n + widths * std::cbrt(n);
      const double first = bessel_jn(n + 1, x) * bessel_yn(n, x);
      const double second = bessel_jn(n, x) * bessel_yn(n + 1, x);
      ASSERT_NEAR(first - second, 2 / std::numbers::pi / x,
                  2 * bound * (std::abs(first) + std::abs(second) + 1 / x))
          << n << " " << widths;
    }
  }
  EXPECT_TRUE(std::isnan(bessel_jn(0x1p31 + 1, 1.0)));
  EXPECT_TRUE(std::isnan(bessel_yn(0.5, 1.0)));
}

TEST(Bessel, LambertsBranchesMeetAtTheNumberNearestToTheirEnd) {
  EXPECT_EQ(lambert_w0(-0.36787944117144233), -1);
  EXPECT_EQ(lambert_wm1(-0.36787945F), -1);
  EXPECT_TRUE(std::isnan(lambert_w0(std::nextafter(-0.36787944117144233, -1))));
}

// Just below 1/2 its terms cancel most. The value is mpmath's, and lies 0.016 ULP above this
// double.
TEST(Bessel, E1KeepsItsBoundAtTheEndOfItsSeries) {
  const double y = expint_e1(0x1.fcfca90698f14p-2);
  EXPECT_TRUE(y == 0x1.20708f3c7a65bp-1 || y == 0x1.20708f3c7a65cp-1) << hex(y);
}

TEST(ThoroughLaws, JAndYKeepTheirPhaseAtALargeOrder) {
  constexpr double kOrder = 3e5;
  for (const double x : {kOrder - 300, kOrder + 100, 1.7 * kOrder}) {
    for (const bool is_y : {false, true}) {
      const double exact = accuracy::whole_order_bessel(is_y, kOrder, x).to_double();
      const double size = std::max(std::abs(exact), x > kOrder ? 1e-3 : 0);
      EXPECT_NEAR(is_y ? bessel_yn(kOrder, x) : bessel_jn(kOrder, x), exact, 1.7e-12 * size) << x;
    }
  }
}

TEST(ThoroughLaws, TheBesselReferenceAgreesWithArb) {
  accuracy::Random random(1);
  for (int i = 0; i < 60; ++i) {
    const double v = random.uniform({-20, i % 2 == 0 ? 20.0 : 200.0});
    const double x = random.uniform({0, i % 3 == 0 ? 10.0 : 150.0});
    for (const auto kind : {accuracy::Modified::kI, accuracy::Modified::kK}) {
      const auto by_arb = accuracy::modified_bessel_by_arb(kind, v, x);
      if (!by_arb) {
        GTEST_SKIP() << "The build lacks Arb.";
      }
      const accuracy::Big ours = modified_bessel(kind, accuracy::Scaling::kNone, v, x);
      ASSERT_LT(abs(ours / *by_arb - 1).to_double(), 1e-20) << v << " " << x;
    }
  }
}

}  // namespace
}  // namespace expsum::test
