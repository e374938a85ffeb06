// The values of the functions, against MPFR and C's Annex F.

#include <algorithm>
#include <cmath>
#include <expsum/functions.hpp>

#include "kernels/simd/format.h"
#include "kernels/tables/erf.h"
#include "tests/support/checks.h"
#include "tests/support/subjects.h"
#include "tools/accuracy/angles.h"
#include "tools/accuracy/measure.h"
#include "tools/accuracy/monotone.h"
#include "tools/accuracy/sample.h"

namespace expsum::test {
namespace {

template <class T>
double bound_of(const accuracy::Function<T>& f) {
  return f.bound + (target_has_fma() ? 0 : 1);
}

class Values : public testing::TestWithParam<Subject> {};
INSTANTIATE_TEST_SUITE_P(All, Values, testing::ValuesIn(functions()), label_of);

SUBJECT_TEST(Values, VariedInputsMeetTheBound) {
  for (const T x : varied_inputs(f, 330)) {
    ASSERT_LE(accuracy::exact_error(f, x, f.value(x)), bound_of(f)) << "at " << hex(x);
  }
}

SUBJECT_TEST(Values, ThoroughSearchOfEdgesAndBinadesMeetsTheBound) {
  const accuracy::Worst worst = accuracy::worst_sampled(f, f.array, {.samples = 100'000});
  EXPECT_LE(worst.ulps, bound_of(f)) << "at " << hex(worst.input);
}

SUBJECT_TEST(Values, ThoroughSearchScreensWithATrueReference) {
  for (const T x : varied_inputs(f, 1000)) {
    const T y = f.value(x);
    ASSERT_NEAR(accuracy::ulp_error(y, f.quick({x, y}), f.landscape.floor_at(x)),
                accuracy::exact_error(f, x, y), 0.02)
        << "at " << hex(x);
  }
}

SUBJECT_TEST(Values, SpecialArgumentsGiveExactResultsAndTheirFlags) {
  for (const T x : accuracy::special_inputs<T>()) {
    mpfr_clear_divby0();
    const accuracy::Big exact = f.exact(x);
    const bool pole = std::abs(x) <= 2 ? exact == exact / 2 : mpfr_divby0_p() != 0;
    const auto expected = static_cast<T>(exact.to_double());
    std::feclearexcept(FE_ALL_EXCEPT);
    const T y = f.value(x);
    const int flags = std::fetestexcept(kWarningFlags);
    SCOPED_TRACE(hex(x));
    if (std::isnan(expected)) {
      EXPECT_TRUE(std::isnan(y));
      EXPECT_EQ(flags, std::isnan(x) ? 0 : FE_INVALID);
      continue;
    }
    EXPECT_EQ(std::signbit(y), std::signbit(expected));
    if (x == 0 || std::isinf(x) || exact == 0 || std::isinf(expected)) {
      EXPECT_EQ(y, expected);
    }
    EXPECT_EQ(flags,
              std::isinf(expected) && std::isfinite(x) ? (pole ? FE_DIVBYZERO : FE_OVERFLOW) : 0);
  }
}

SUBJECT_TEST(Values, ThoroughInputsKeepRangesAndSymmetries) {
  const accuracy::Shape shape = f.shape;
  if (shape == accuracy::Shape{}) {
    GTEST_SKIP() << "it has neither a range nor a symmetry";
  }
  accuracy::Random random(11);
  for (const T x : accuracy::structured_inputs<T>(f.landscape, random)) {
    const T y = f.value(x);
    ASSERT_FALSE(y < shape.lowest || y > shape.highest) << "at " << hex(x);
    if (shape.parity != 0 && !std::isnan(y)) {
      ASSERT_EQ(f.value(-x), static_cast<T>(shape.parity) * y) << "at " << hex(x);
    }
  }
}

// The terms of the reflection cancel here. The values are mpmath's.
TEST(Values, GammasKeepTheirDigitsBesideNegativeRoots) {
  EXPECT_EQ(digamma(-0.5), 0.03648997397857652);
  EXPECT_NEAR(digamma(-0.5040830082644554), 7.289763902976895e-17, 1e-31);
  EXPECT_EQ(expsum::lgamma(-2.7476826F), -1.4418168348129257e-07F);
}

template <class T>
void expect_last_finite_result(const std::string& name, T last) {
  const auto f = accuracy::find_function<T>(name);
  const T beyond = std::nextafter(last, 2 * last);
  ASSERT_FALSE(f.exact(last) > std::numeric_limits<T>::max());
  ASSERT_TRUE(f.exact(beyond) > std::numeric_limits<T>::max());
  EXPECT_LE(accuracy::exact_error(f, last, f.value(last)), bound_of(f));
  EXPECT_TRUE(std::isfinite(f.value(last)));
  EXPECT_TRUE(std::isinf(f.value(beyond)));
}

TEST(Extremes, OverflowStartsAtTheRightArgument) {
  for (const std::string ending : {"", "m1"}) {
    expect_last_finite_result("exp" + ending, 0x1.62e42fefa39efp+9);
    expect_last_finite_result("exp" + ending, 0x1.62e42ep+6F);
    expect_last_finite_result("exp2" + ending, 0x1.fffffffffffffp+9);
    expect_last_finite_result("exp2" + ending, 0x1.fffffep+6F);
    expect_last_finite_result("exp10" + ending, 0x1.34413509f79fep+8);
    expect_last_finite_result("exp10" + ending, 0x1.344134p+5F);
  }
  for (const char* name : {"sinh", "cosh"}) {
    expect_last_finite_result(name, 0x1.633ce8fb9f87dp+9);
    expect_last_finite_result(name, 0x1.65a9f8p+6F);
  }
  expect_last_finite_result("tgamma", 171.6243769563027);
  expect_last_finite_result("tgamma", 35.040096F);
  expect_last_finite_result("lgamma", 0x1.754d9278b51a7p+1014);
  expect_last_finite_result("lgamma", 0x1.895f1ap+121F);
  expect_last_finite_result("erfcx", -26.62873571375149);
  expect_last_finite_result("erfcx", -9.382414F);
}

template <class T>
void expect_hard_angles_within_the_bound() {
  std::vector<double> angles = accuracy::hardest_angles<T>();
  angles.insert(angles.end(), {1e22, std::numeric_limits<T>::max()});
  for (const char* name : {"sin", "cos", "tan"}) {
    const auto f = accuracy::find_function<T>(name);
    for (const double angle : angles) {
      const auto x = static_cast<T>(angle);
      ASSERT_LE(accuracy::exact_error(f, x, f.value(x)), 1) << name << " at " << hex(x);
    }
  }
}

TEST(Extremes, AnglesNextToMultiplesOfHalfPiMeetTheBound) {
  // The nearest of all doubles is known.
  EXPECT_GE(std::ranges::count(accuracy::hardest_angles<double>(), 6381956970095103 * 0x1p797), 1);
  expect_hard_angles_within_the_bound<double>();
  expect_hard_angles_within_the_bound<float>();
}

// scripts/test-monotone tries every float.
TEST(Monotone, FloatQuantilesRiseAcrossTheEdgeOfAnInterval) {
  constexpr float kEdge = 0.00069232285F;
  EXPECT_LE(normal_quantile(kEdge), normal_quantile(std::nextafter(kEdge, 1.0F)));
}

TEST(Monotone, ReversalsAreFound) {
  const auto dip = [](std::span<const float> x, std::span<float> y) {
    std::transform(x.begin(), x.end(), y.begin(), [](float v) { return v == 1.5F ? 0 : v; });
  };
  const accuracy::Reversals found = accuracy::find_reversals(dip, {{1.4375, 1.5625}, true});
  EXPECT_EQ(found.inputs, (1 << 20) + 1);
  EXPECT_EQ(found.count, 1);
  EXPECT_EQ(found.first, std::nextafter(1.5F, 0.0F));
}

SUBJECT_TEST(Values, StepsTheWrongWayAreUnderTwiceTheBound) {
  if (!f.landscape.trend) {
    return;
  }
  std::vector<T> x = varied_inputs(f, 2000);
  x.push_back(static_cast<T>(1.7313717770829302));  // Double erf steps back here.
  for (const T before : x) {
    const T y = f.value(before);
    const T next = f.value(std::nextafter(before, T{INFINITY}));
    if (f.landscape.trend->rises ? next < y : next > y) {
      ASSERT_TRUE(kernels::kIsDouble<T>) << "after " << hex(before);
      ASSERT_LT(accuracy::ulp_error(next, y), 2 * bound_of(f)) << "after " << hex(before);
    }
  }
}

TEST(Extremes, TheNormalTailReachesTheLastSubnormal) {
  EXPECT_EQ(normal_cdf(-38.47), std::numeric_limits<double>::denorm_min());
  EXPECT_EQ(normal_cdf(-14.15F), std::numeric_limits<float>::denorm_min());
}

TEST(Tables, ErfNeedsAtMost16KiB) {
  // The float rows exist twice: by row, and by column for the permutes.
  EXPECT_LE(sizeof kernels::ErfTable<double>::kRows + 2 * sizeof kernels::ErfTable<float>::kRows,
            16 * 1024);
}

}  // namespace
}  // namespace expsum::test
