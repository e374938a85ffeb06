// The calls of the complex functions and of voigt. python/tests/ checks their values against Arb.

#include <expsum/expsum.h>

#include <algorithm>
#include <expsum/complex.hpp>
#include <expsum/functions.hpp>
#include <expsum/parallel.hpp>
#include <expsum/polar.hpp>

#include "tests/support/allocations.h"
#include "tests/support/checks.h"
#include "tests/support/mapping.h"
#include "tools/accuracy/sample.h"
#include "tools/generated/names.h"

namespace expsum::test {
namespace {

// Real and imaginary parts in turn: of every size and kind, among stretches of plain ones.
template <class T>
std::vector<T> mixed_parts() {
  accuracy::Random random(1);
  std::vector<T> parts = accuracy::uniform_inputs<T>({0, 6}, 400, random);
  const std::vector<T> specials = accuracy::special_inputs<T>();
  for (int i = 0; i < 800; ++i) {
    parts.push_back(i % 7 == 0 ? specials[random.bits() % specials.size()]
                               : static_cast<T>(random.scattered(-6, 11)));
  }
  return parts;
}

template <class T>
std::span<std::complex<T>> as_complex(std::span<T> parts) {
  return {reinterpret_cast<std::complex<T>*>(parts.data()), parts.size() / 2};
}

template <class T, class Call>
void expect_one_result_for_each_argument(const Call& call, int (*in_c)(const T*, T*, std::size_t)) {
  const std::vector<T> z = mixed_parts<T>();
  std::vector<T> expected = z;
  for (std::complex<T>& each : as_complex<T>(expected)) {
    each = call(each);
  }
  std::vector<T> w(z.size());
  in_each_directed_mode([&] {
    EXPECT_EQ(in_c(z.data(), w.data(), z.size() / 2), EXPSUM_OK);
    EXPECT_TRUE(same_bits(w, expected));
  });
  const GuardedPage<T> page;
  for (std::size_t length = 0; length < 220; length += 2) {
    for (const std::span<T> place : {page.elements.first(length), page.elements.last(length)}) {
      std::copy_n(z.end() - length, length, place.begin());
      const std::size_t before = allocations();
      call(as_complex(place));
      ASSERT_EQ(allocations(), before);
      ASSERT_TRUE(
          same_bits<T>({place.begin(), place.end()}, {expected.end() - length, expected.end()}));
    }
  }
  w = z;
  const auto all = as_complex<T>(w);
  EXPECT_REFUSED(call(all.first(3), all.last(2)), "z and w must have the same length");
  EXPECT_REFUSED(call(all.first(3), all.subspan(1, 3)), "starts 1 elements after");
  EXPECT_EQ(in_c(&w[0], &w[2], 2), EXPSUM_OVERLAP);
  EXPECT_EQ(in_c(nullptr, &w[2], 2), EXPSUM_NULL_POINTER);
  EXPECT_TRUE(same_bits(w, z));
}

TEST(Complex, AResultDependsOnItsArgumentAlone) {
#define EXPSUM_CHECK_CALLS(name, in_c, ...)                                                 \
  expect_one_result_for_each_argument<double>([](auto... z) { return expsum::name(z...); }, \
                                              expsum_##in_c);                               \
  expect_one_result_for_each_argument<float>([](auto... z) { return expsum::name(z...); },  \
                                             expsum_##in_c##f);
  EXPSUM_COMPLEX_NAMES(EXPSUM_CHECK_CALLS)
#undef EXPSUM_CHECK_CALLS
}

TEST(Complex, ExpRaisesTheFlagsOfAnnexG) {
  const auto flags_at = [](double x, double y) {
    std::feclearexcept(FE_ALL_EXCEPT);
    static_cast<void>(expsum::exp(std::complex(x, y)));
    return std::fetestexcept(kWarningFlags);
  };
  EXPECT_EQ(flags_at(1, kInfinity), FE_INVALID);
  EXPECT_EQ(flags_at(kInfinity, kInfinity), FE_INVALID);
  EXPECT_EQ(flags_at(800, 1), FE_OVERFLOW);
  EXPECT_EQ(flags_at(kInfinity, 1) | flags_at(-kInfinity, kInfinity) | flags_at(800, NAN), 0);
}

TEST(Complex, StridesCountWholeNumbers) {
  const std::vector<std::complex<double>> z = {{1, 2}, {9, 9}, {-3, 0.5}};
  std::vector<std::complex<double>> w(2);
  EXPECT_EQ(expsum_cerf_strided(reinterpret_cast<const double*>(z.data()), 2,
                                reinterpret_cast<double*>(&w[1]), -1, 2),
            EXPSUM_OK);
  EXPECT_EQ(w, std::vector({expsum::erf(z[2]), expsum::erf(z[0])}));
}

TEST(Complex, RunsOnThreads) {
  std::vector<std::complex<float>> z(40'000, {1, 2});
  parallel(expsum::faddeeva, z, z);
  EXPECT_EQ(std::ranges::count(z, faddeeva(std::complex(1.0F, 2.0F))), z.size());
}

TEST(Voigt, AllFormsAgree) {
  const std::vector<double> x = mixed_parts<double>();
  std::vector<double> expected(x.size());
  std::ranges::transform(x, expected.begin(), [](double each) { return voigt(each, 0.7, 0.01); });
  std::vector<double> y = x;
  in_each_directed_mode([&] { voigt(x, y, 0.7, 0.01); });
  EXPECT_TRUE(same_bits(y, expected));
  y = x;
  EXPECT_EQ(expsum_voigt(y.data(), y.data(), y.size(), 0.7, 0.01), EXPSUM_OK);
  EXPECT_TRUE(same_bits(y, expected));
  float one = 3;
  EXPECT_EQ(expsum_voigtf(&one, &one, 1, 2, 0.5), EXPSUM_OK);
  EXPECT_EQ(one, voigt(3.0F, 2, 0.5));
  EXPECT_EQ(one, static_cast<float>(voigt(3, 2, 0.5)));
}

TEST(Voigt, InAnArrayABadWidthGivesNanAndTheSpikeIsAPole) {
  const auto flags_with = [](double sigma, double expected) {
    std::vector<double> y = {sigma};
    std::feclearexcept(FE_ALL_EXCEPT);
    voigt(0.0, y, 0.0, y);
    const int flags = std::fetestexcept(kWarningFlags);
    EXPECT_TRUE(same_bits(y, {expected}));
    return flags;
  };
  EXPECT_EQ(flags_with(-1, NAN), FE_INVALID);
  EXPECT_EQ(flags_with(0, kInfinity), FE_DIVBYZERO);
  EXPECT_EQ(flags_with(kInfinity, 0), 0);
}

TEST(Voigt, BadWidthsAreRefusedBeforeAnyWrite) {
  std::vector<double> x = {1, 2};
  EXPECT_REFUSED(voigt(x, -1, 1), "sigma must be 0 or more, but is -1");
  EXPECT_REFUSED(voigt(x, 1, NAN), "gamma must be 0 or more");
  EXPECT_EQ(expsum_voigt(x.data(), x.data(), 2, 1, -1), EXPSUM_INVALID_ARGUMENT);
  EXPECT_TRUE(same_bits(x, {1, 2}));
}

}  // namespace
}  // namespace expsum::test
