// Results that users count on to be exact.

#include <cmath>
#include <expsum/elementary.hpp>

#include "tests/support/checks.h"
#include "tools/accuracy/big.h"
#include "tools/accuracy/sample.h"

namespace expsum::test {
namespace {

using accuracy::Big;

template <class T>
class Exact : public testing::Test {};
using Precisions = testing::Types<double, float>;
TYPED_TEST_SUITE(Exact, Precisions, );

// The number, or 0 if T does not hold it.
template <class T>
T if_held(const Big& number) {
  const bool fits = abs(number) < Big(std::numeric_limits<T>::max());
  const T rounded = fits ? static_cast<T>(number.to_double()) : 0;
  return Big(rounded) == number ? rounded : 0;
}

TYPED_TEST(Exact, PowersOfTwoAndTheirLogarithms) {
  using T = TypeParam;
  using Limits = std::numeric_limits<T>;
  for (int n = Limits::min_exponent - Limits::digits; n < Limits::max_exponent; ++n) {
    const T power = std::ldexp(T{1}, n);
    ASSERT_EQ(expsum::exp2(static_cast<T>(n)), power);
    ASSERT_EQ(expsum::pow(T{2}, static_cast<T>(n)), power);
    ASSERT_EQ(expsum::pow(T{0.5}, static_cast<T>(-n)), power);
    ASSERT_EQ(expsum::log2(power), n);
    if (std::abs(n) <= Limits::digits) {
      ASSERT_EQ(expsum::exp2m1(static_cast<T>(n)), power - 1);
      ASSERT_EQ(expsum::log2p1(power - 1), n);
    }
  }
}

TYPED_TEST(Exact, PowersOfTenAndTheirLogarithms) {
  using T = TypeParam;
  int n = 0;
  for (; if_held<T>(exp10(Big(n))) != 0; ++n) {
    EXPECT_EQ(expsum::exp10(static_cast<T>(n)), if_held<T>(exp10(Big(n))));
    EXPECT_EQ(expsum::log10(if_held<T>(exp10(Big(n)))), n);
    if (const T nines = if_held<T>(exp10(Big(n)) - 1); nines != 0) {
      EXPECT_EQ(expsum::exp10m1(static_cast<T>(n)), nines);
      EXPECT_EQ(expsum::log10p1(nines), n);
    }
  }
  EXPECT_EQ(n, sizeof(T) == 8 ? 23 : 11);
}

TYPED_TEST(Exact, FirstPowersAndSquares) {
  using T = TypeParam;
  using Limits = std::numeric_limits<T>;
  accuracy::Random random(1);
  std::vector<T> x = accuracy::uniform_inputs<T>({-3, 3}, 3000, random);
  for (int i = 0; i < 3000; ++i) {
    x.push_back(static_cast<T>(
        random.scattered(Limits::min_exponent - Limits::digits, Limits::max_exponent - 1)));
  }
  x.push_back(Limits::max());
  std::vector<T> y(x.size());
  expsum::pow(x, 1, y);
  EXPECT_TRUE(same_bits(y, x));
  expsum::pow(x, 2, y);
  for (std::size_t i = 0; i < x.size(); ++i) {
    ASSERT_TRUE(x[i] * x[i] < Limits::min() || y[i] == x[i] * x[i]) << hex(x[i]);
  }
}

TYPED_TEST(Exact, WholePowersAndRoots) {
  using T = TypeParam;
  for (int eighths = -400; eighths <= 400; ++eighths) {
    const T base = static_cast<T>(eighths) / 8;
    for (int n = -4; n <= 34 && base != 0; ++n) {
      if (const T power = if_held<T>(pow(Big(base), Big(n))); power != 0) {
        ASSERT_EQ(expsum::pow(base, static_cast<T>(n)), power) << base << "^" << n;
      }
    }
    ASSERT_EQ(expsum::pow(base * base, T{0.5}), std::abs(base));
  }
}

TYPED_TEST(Exact, CubeRoots) {
  using T = TypeParam;
  std::vector<T> roots;
  std::vector<T> cubes;
  for (T n = 1; n * n * n < 2 / std::numeric_limits<T>::epsilon(); ++n) {
    roots.push_back(std::ldexp(n, static_cast<int>(n) % 70 - 45));
    cubes.push_back(roots.back() * roots.back() * roots.back());
  }
  expsum::cbrt(cubes);
  EXPECT_TRUE(same_bits(cubes, roots));
}

TYPED_TEST(Exact, Factorials) {
  using T = TypeParam;
  Big factorial = 1;
  int n = 1;
  for (; if_held<T>(factorial) != 0; factorial = factorial * n++) {
    EXPECT_EQ(expsum::tgamma(static_cast<T>(n)), if_held<T>(factorial));
  }
  EXPECT_EQ(n, sizeof(T) == 8 ? 24 : 15);
}

TYPED_TEST(Exact, MultiplesOfAQuarterTurn) {
  using T = TypeParam;
  const T far = 1 / std::numeric_limits<T>::epsilon();
  for (const T start : {T{-4}, far / 2 - 4, far - 4, 2 * far - 4, -far - 4}) {
    for (int k = 0; k < 16; ++k) {
      const T x = start + static_cast<T>(k) / 2;
      const auto rounded = [&](auto f) { return static_cast<T>(Big::of(f, Big(x)).to_double()); };
      EXPECT_TRUE(same_bits<T>({expsum::sinpi(x), expsum::cospi(x)},
                               {rounded(mpfr_sinpi), rounded(mpfr_cospi)}))
          << hex(x);
    }
  }
}

TYPED_TEST(Exact, TangentsOfEighthTurns) {
  using T = TypeParam;
  const T far = 1 / std::numeric_limits<T>::epsilon();
  for (const T start : {T{-4}, far / 8 - 4, far / 4 - 4, far / 2 - 4, far - 4, 2 * far - 4, -far}) {
    for (int k = 0; k < 32; ++k) {
      const T x = start + static_cast<T>(k) / 4;
      const auto expected = static_cast<T>(Big::of(mpfr_tanpi, Big(x)).to_double());
      std::feclearexcept(FE_ALL_EXCEPT);
      const T y = expsum::tanpi(x);
      EXPECT_EQ(std::fetestexcept(kWarningFlags), std::isinf(expected) ? FE_DIVBYZERO : 0);
      EXPECT_TRUE(same_bits<T>({y}, {expected})) << hex(x);
    }
  }
}

TYPED_TEST(Exact, AnglesOfEighthTurns) {
  using T = TypeParam;
  using Limits = std::numeric_limits<T>;
  EXPECT_TRUE(same_bits<T>({asinpi(T{1}), asinpi(T{-1}), acospi(T{1}), acospi(T{0}), acospi(T{-1})},
                           {0.5, -0.5, 0, 0.5, 1}));
  EXPECT_TRUE(same_bits<T>({atanpi(T{1}), atanpi(T{-1}), atanpi(-Limits::infinity())},
                           {0.25, -0.25, -0.5}));
  for (const T a : {Limits::denorm_min(), T{1}, T{0.3F}, Limits::max(), Limits::infinity()}) {
    EXPECT_TRUE(same_bits<T>({atan2pi(T{0}, a), atan2pi(a, a), atan2pi(a, T{0}), atan2pi(a, -a),
                              atan2pi(T{0}, -a), atan2pi(-T{0}, -a), atan2pi(-a, -a)},
                             {0, 0.25, 0.5, 0.75, 1, -1, -0.75}))
        << hex(a);
  }
}

}  // namespace
}  // namespace expsum::test
