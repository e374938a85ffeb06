// The portable header against the library, on more inputs than the hashes have. It is built with
// EXPSUM_PORTABLE_EMULATE_FMA, so it checks that too.

#include <expsum_portable.h>

#include <bit>
#include <cmath>
#include <random>

#include "tests/support/checks.h"
#include "tools/accuracy/catalog.h"
#include "tools/accuracy/sample.h"
#include "tools/generated/portable_names.h"

namespace expsum::test {
namespace {

constexpr std::size_t kPortableSamples = 4000;

template <class T>
void expect_bits_of_library(const std::string& name, T (*portable)(T)) {
  const auto all = accuracy::catalog<T>();
  const auto f = *std::ranges::find(all, name, &accuracy::Function<T>::name);
  accuracy::Random random(3);
  for (const std::vector<T>& x :
       {accuracy::special_inputs<T>(),
        accuracy::random_inputs<T>(f.landscape, kPortableSamples, random)}) {
    std::vector<T> y(x.size());
    std::ranges::transform(x, y.begin(), portable);
    EXPECT_TRUE(same_bits(y, results_of(f.array, x))) << name;
  }
}

template <class T, class... More>
void expect_bits_of_library(const std::string& name, T (*portable)(T, T, More...)) {
  const auto all = accuracy::catalog_of_several<T>();
  const auto f = *std::ranges::find(all, name, &accuracy::FunctionOfSeveral<T>::name);
  accuracy::Random random(3);
  for (const std::vector<T>& points :
       {accuracy::special_points<T>(f.arguments()),
        accuracy::random_points<T>(f.space, kPortableSamples, random)}) {
    const auto x = f.columns_of(points);
    std::vector<T> expected(x[0].size());
    f.array(x, expected);
    std::vector<T> y(x[0].size());
    for (std::size_t i = 0; i < y.size(); ++i) {
      y[i] = portable(x[0][i], x[1][i], static_cast<More>(x.back()[i])...);
    }
    EXPECT_TRUE(same_bits(y, expected)) << name;
  }
}

TEST(Portable, HasTheBitsOfTheLibrary) {
  if (!target_has_fma()) {
    GTEST_SKIP() << "the scalar target has other bits";
  }
#define EXPSUM_COMPARE(name, arguments)                  \
  expect_bits_of_library(#name, expsum_portable_##name); \
  expect_bits_of_library(#name, expsum_portable_##name##f);
  EXPSUM_PORTABLE_NAMES(EXPSUM_COMPARE)
}

// Few bits are set, so that ties are common. The sum often cancels, overflows or underflows.
template <class T>
void expect_exact_fma(T (*emulated)(T, T, T)) {
  using Limits = std::numeric_limits<T>;
  std::mt19937_64 engine(4);
  const std::vector<T> specials = accuracy::special_inputs<T>();
  const auto around = [&](int middle, int reach) {
    return middle - reach + static_cast<int>(engine() % (2 * reach + 1));
  };
  const auto number = [&](int exponent) {
    std::uint64_t bits = engine();
    for (auto thinning = engine() % 6; thinning > 0; --thinning) {
      bits &= engine();
    }
    const T fraction =
        std::ldexp(static_cast<T>((engine() % 4 == 0 ? ~bits : bits) >> (65 - Limits::digits)),
                   1 - Limits::digits);
    return engine() % 50 == 0
               ? specials[engine() % specials.size()]
               : std::ldexp(engine() % 2 == 0 ? 1 + fraction : -1 - fraction, exponent);
  };
  for (int round = 0; round < 1'000'000; ++round) {
    const std::array sizes = {0, Limits::min_exponent, Limits::max_exponent};
    const int of_product =
        around(sizes[round % 3], round % 7 == 0 ? Limits::max_exponent : Limits::digits);
    const int first = around(of_product / 2, Limits::max_exponent / 2 + 30);
    const T a = number(first);
    const T b = number(of_product - first);
    const T c = round % 5 == 0
                    ? -a * b
                    : number(around(of_product, round % 2 == 0 ? 2 : 3 * Limits::digits));
    const T expected = std::fma(a, b, c);
    const T found = emulated(a, b, c);
    ASSERT_TRUE(std::isnan(expected)
                    ? std::isnan(found)
                    : found == expected && std::signbit(found) == std::signbit(expected))
        << hex(a) << ' ' << hex(b) << ' ' << hex(c) << " gives " << hex(found);
  }
}

TEST(Portable, EmulatesFmaExactly) {
  expect_exact_fma(expsum_p_soft_fma);
  expect_exact_fma(expsum_p_soft_fmaf);
}

}  // namespace
}  // namespace expsum::test
