// Complex log, sqrt, abs and angle, and cis, against MPFR and C's Annex G.

#include <expsum/expsum.h>

#include <expsum/functions.hpp>
#include <expsum/parallel.hpp>
#include <expsum/polar.hpp>

#include "tests/support/checks.h"
#include "tests/support/mapping.h"
#include "tools/accuracy/measure.h"
#include "tools/accuracy/sample.h"

namespace expsum::test {
namespace {

template <class T>
class Polar : public testing::Test {};
using PolarPrecisions = testing::Types<double, float>;
TYPED_TEST_SUITE(Polar, PolarPrecisions, );

// Finite ones: plain, of every size, on and beside the unit circle, and beside both axes.
template <class T>
std::vector<std::complex<T>> points_of_the_plane(int count) {
  using Limits = std::numeric_limits<T>;
  accuracy::Random random(1);
  const auto any_size = [&] {
    return random.scattered(Limits::min_exponent - Limits::digits, Limits::max_exponent - 1);
  };
  std::vector<std::complex<T>> z = {{Limits::max(), Limits::max()}, {-Limits::denorm_min(), 0}};
  for (int i = 0; i < count; ++i) {
    const double angle = random.uniform({-4, 4});
    const double size = any_size();
    const std::complex<double> kinds[] = {
        {random.uniform({-10, 10}), random.uniform({-10, 10})},
        std::polar(1.0, angle),
        std::polar(1 + random.scattered(-Limits::digits, -3), angle),
        std::polar(1.0, random.scattered(-Limits::digits, 0)),
        {i % 2 == 0 ? 1 : -1.0, any_size()},
        std::polar(std::abs(size), angle),
        {any_size(), any_size()},
        {size, 0},
        {angle, i % 2 == 0 ? 0 : -0.0},
        {i % 2 == 0 ? 0 : -0.0, angle}};
    z.emplace_back(kinds[10 * i / count]);
  }
  return z;
}

template <class T>
std::vector<std::complex<T>> special_grid() {
  std::vector<std::complex<T>> z;
  for (const T x : accuracy::special_inputs<T>()) {
    for (const T y : accuracy::special_inputs<T>()) {
      z.emplace_back(x, y);
    }
  }
  return z;
}

template <class T>
void expect_each_part_within_the_bound(int count) {
  using accuracy::Big;
  const std::vector<std::complex<T>> z = points_of_the_plane<T>(count);
  const auto logs = results_of([](auto... a) { expsum::log(a...); }, z);
  const auto roots = results_of([](auto... a) { expsum::sqrt(a...); }, z);
  const Big::Precision precision(256);  // So that x² - 1 + y² is exact where it cancels.
  for (std::size_t i = 0; i < z.size(); ++i) {
    const Big x = z[i].real();
    const Big y = z[i].imag();
    const Big a = std::max(abs(x), abs(y));
    const Big b = std::min(abs(x), abs(y));
    const Big size = hypot(x, y);
    const Big t = sqrt((abs(x) + size) / 2);
    const Big other = size == 0 ? size : abs(y) / (2 * t);
    const double errors[] = {
        accuracy::exact_ulp_error(logs[i].real(), a == 1 ? log1p(b * b) / 2 : log(size), 0),
        accuracy::exact_ulp_error(logs[i].imag(), atan2(y, x), 0),
        accuracy::exact_ulp_error(roots[i].real(), x < 0 ? other : t, 0),
        accuracy::exact_ulp_error(std::abs(roots[i].imag()), x < 0 ? t : other, 0)};
    for (const double error : errors) {
      ASSERT_LE(error, target_has_fma() ? 3 : 4) << "at " << hex(z[i]);
    }
    ASSERT_EQ(std::signbit(roots[i].imag()), std::signbit(z[i].imag()));
  }
}

TYPED_TEST(Polar, EachPartOfLogAndSqrtMeetsTheBound) {
  expect_each_part_within_the_bound<TypeParam>(400);
}

TYPED_TEST(Polar, ThoroughlyEachPartMeetsTheBound) {
  expect_each_part_within_the_bound<TypeParam>(24'000);
}

TYPED_TEST(Polar, SpecialArgumentsFollowAnnexG) {
  using T = TypeParam;
  using Z = std::complex<T>;
  constexpr T kInf = std::numeric_limits<T>::infinity();
  constexpr T kNan = std::numeric_limits<T>::quiet_NaN();
  constexpr T kPi = std::numbers::pi_v<T>;
  const struct {
    Z z, log, sqrt;
  } cases[] = {{{0, 0}, {-kInf, 0}, {0, 0}},
               {{-T{0}, 0}, {-kInf, kPi}, {0, 0}},
               {{1, 0}, {0, 0}, {1, 0}},
               {{-1, 0}, {0, kPi}, {0, 1}},
               {{2, kInf}, {kInf, kPi / 2}, {kInf, kInf}},
               {{-kInf, 2}, {kInf, kPi}, {0, kInf}},
               {{kInf, 2}, {kInf, 0}, {kInf, 0}},
               {{kInf, kInf}, {kInf, kPi / 4}, {kInf, kInf}},
               {{-kInf, kInf}, {kInf, kPi * 3 / 4}, {kInf, kInf}},
               {{kNan, kInf}, {kInf, kNan}, {kInf, kInf}},
               {{kInf, kNan}, {kInf, kNan}, {kInf, kNan}},
               {{-kInf, kNan}, {kInf, kNan}, {kNan, kInf}},
               {{2, kNan}, {kNan, kNan}, {kNan, kNan}},
               {{kNan, 0}, {kNan, kNan}, {kNan, kNan}}};
  for (const auto& [z, log, sqrt] : cases) {
    std::feclearexcept(FE_ALL_EXCEPT);
    const std::vector<Z> roots = {expsum::sqrt(z), conj(expsum::sqrt(conj(z)))};
    EXPECT_EQ(std::fetestexcept(kWarningFlags), 0) << z;
    const std::vector<Z> logs = {expsum::log(z), conj(expsum::log(conj(z)))};
    EXPECT_EQ(std::fetestexcept(kWarningFlags), log.real() == -kInf ? FE_DIVBYZERO : 0) << z;
    for (const auto& [found, expected] : {std::pair(roots, sqrt), {logs, log}}) {
      for (const Z w : found) {
        const auto plain = [](T a) { return std::isnan(a) ? kNan : a; };
        EXPECT_TRUE(same_bits<Z>({{plain(w.real()), plain(w.imag())}}, {expected})) << z;
      }
    }
  }
  EXPECT_EQ(expsum::sqrt(Z(-5, -12)), Z(2, -3));
}

TYPED_TEST(Polar, OnlyTheLogarithmOfZeroRaisesAFlag) {
  auto z = special_grid<TypeParam>();
  std::erase_if(z, [](auto each) { return each == TypeParam{0}; });
  auto w = z;
  std::feclearexcept(FE_ALL_EXCEPT);
  expsum::log(z, w);
  expsum::sqrt(z, w);
  EXPECT_EQ(std::fetestexcept(kWarningFlags), 0);
}

TYPED_TEST(Polar, AResultDependsOnItsArgumentAloneAndHasTheRealFunctionsBits) {
  using T = TypeParam;
  using Z = std::complex<T>;
  std::vector<Z> z = special_grid<T>();
  z.resize(300);
  std::ranges::copy(points_of_the_plane<T>(800), std::back_inserter(z));
  std::reverse(z.begin(), z.end() - 700);  // The plain ones come after some others.
  for (std::size_t i = 0; i < 160; ++i) {  // The points on the axes again, on the general path.
    z.push_back(i % 5 == 0 ? Z(0, 0) : z[z.size() - 160]);
  }
  std::vector<T> x;
  std::vector<T> sizes;
  std::vector<T> angles;
  std::vector<Z> waves;
  for (const Z each : z) {
    x.push_back(each.real());
    sizes.push_back(expsum::hypot(each.real(), each.imag()));
    angles.push_back(expsum::atan2(each.imag(), each.real()));
    waves.emplace_back(expsum::cos(x.back()), expsum::sin(x.back()));
  }
  const auto expect = [&]<class X, class Y>(auto call, const std::vector<X>& from,
                                            const std::vector<Y>& expected) {
    std::vector<Y> y(from.size());
    in_each_directed_mode([&] { call(from, y); });
    EXPECT_TRUE(same_bits(y, expected));
    std::ranges::transform(from, y.begin(), call);
    EXPECT_TRUE(same_bits(y, expected));
    const GuardedPage<X> arguments;
    const GuardedPage<Y> results;
    for (std::size_t length = 0; length < 100; ++length) {
      const std::span<X> in = arguments.elements.last(length);
      const std::span<Y> out = results.elements.last(length);
      std::copy_n(from.begin() + 50, length, in.begin());
      call(in, out);
      ASSERT_TRUE(same_bits<Y>({out.begin(), out.end()}, {&expected[50], &expected[50 + length]}));
    }
  };
  expect([](auto&&... a) { return expsum::abs(a...); }, z, sizes);
  expect([](auto&&... a) { return expsum::angle(a...); }, z, angles);
  expect([](auto&&... a) { return expsum::cis(a...); }, x, waves);
  const auto log = [](auto&&... a) { return expsum::log(a...); };
  const auto sqrt = [](auto&&... a) { return expsum::sqrt(a...); };
  expect(log, z, results_of(log, z));
  expect(sqrt, z, results_of(sqrt, z));
}

TEST(PolarArrays, RealAndComplexOnesMayNotOverlap) {
  const std::vector<double> before = {3, 4, 5, 12, 8, 15, 0, 0};
  std::vector<double> parts = before;
  double* p = parts.data();
  const std::span z(reinterpret_cast<std::complex<double>*>(p), 2);
  EXPECT_REFUSED(expsum::abs(z, {p + 3, 2}), "z and y must not overlap, but y starts at byte 24");
  EXPECT_REFUSED(expsum::cis({p, 2}, z), "x and w must not overlap");
  EXPECT_REFUSED(parallel(expsum::angle, z, {p, 2}), "must not overlap");
  EXPECT_REFUSED(expsum::angle(z, {p + 4, 3}), "z has 2 elements and y has 3");
  EXPECT_EQ(expsum_cabs(p, p, 2), EXPSUM_OVERLAP);
  EXPECT_EQ(expsum_cabs_strided(p, 1, p + 1, 2, 2), EXPSUM_OVERLAP);
  EXPECT_EQ(expsum_cis_strided(p + 1, 2, p, 1, 2), EXPSUM_OVERLAP);
  EXPECT_EQ(parts, before);
  EXPECT_EQ(expsum_cabs_strided(p, 2, p + 3, 4, 2), EXPSUM_OK);
  EXPECT_EQ(parts, std::vector<double>({3, 4, 5, 5, 8, 15, 0, 17}));
}

TEST(PolarArrays, RunOnThreads) {
  std::vector<float> x(40'000, 2);
  std::vector<std::complex<float>> z(x.size());
  parallel(expsum::cis, x, z);
  parallel(expsum::angle, z, x);
  EXPECT_EQ(std::ranges::count(x, angle(cis(2.0F))), x.size());
  static_assert(std::is_same_v<decltype(cis(2)), std::complex<double>>);
}

}  // namespace
}  // namespace expsum::test
