// The functions of 16 bits. pinned_bits_test.cpp holds the results of all inputs to MPFR's.

#include <expsum/expsum.h>

#include <expsum/all.hpp>
#include <expsum/parallel.hpp>

#include "tests/half/subjects.h"
#include "tests/support/mapping.h"
#include "tools/accuracy/sample.h"

namespace expsum::test {
namespace {

TEST(Half, ThoroughlyASampleIsMpfrs) {
  accuracy::Random random(1);
  for (const HalfSubject& f : half_subjects()) {
    const auto truth = accuracy::find_function<double>(f.name);
    for (int i = 0; i < 100; ++i) {
      const auto x = static_cast<std::uint16_t>(random.bits());
      ASSERT_EQ(f({x})[0], f.format.result_of(truth, x)) << f.name << " at " << x;
    }
  }
}

TEST(Half, ThoroughlyEachInputRaisesTheFlagOfAnnexF) {
  const Words x = every_word();
  for (const HalfSubject& f : half_subjects()) {
    const auto in_double = accuracy::find_function<double>(f.name).array;
    const int infinity = f.format.nearest(kInfinity);
    const Words y = f(x);
    // The inputs without a flag go together. Of a run with the same result, one in 64 is tried.
    Words silent;
    for (const std::uint16_t word : x) {
      const int argument = word & 0x7FFF;
      const int result = y[word] & 0x7FFF;
      if (argument > infinity || result < infinity ||
          (result == infinity && argument == infinity)) {
        silent.push_back(word);
      } else if (word % 64 == 0 || y[word] != y[word - 1]) {
        double value = f.format.value_of(word);
        std::feclearexcept(FE_ALL_EXCEPT);
        in_double({&value, 1}, {&value, 1});  // The other tests check its flags against MPFR.
        const int flag = std::isfinite(value) ? FE_OVERFLOW : std::fetestexcept(kWarningFlags);
        ASSERT_EQ(flags_of(f, {word}), flag) << f.name << " at " << word;
      }
    }
    EXPECT_EQ(flags_of(f, silent), 0) << f.name;
  }
}

template <class H>
void expect_conversions(accuracy::HalfFormat format) {
  for (int word = 0; word < H::kInfinity; ++word) {
    const auto bits = static_cast<std::uint16_t>(word);
    const double value = format.value_of(bits);
    ASSERT_EQ(float{H::from_bits(bits)}, value);
    ASSERT_EQ(H::from_bits(bits | 0x8000).template widened<double>(), -value);
    const double middle = word + 1 < H::kInfinity ? (value + format.value_of(bits + 1)) / 2
                                                  : value + (value - format.value_of(bits - 1)) / 2;
    for (const double x :
         {value, middle, std::nextafter(middle, 0), std::nextafter(middle, 1e99)}) {
      const auto near = static_cast<float>(-x);
      ASSERT_EQ(H(x).bits, format.nearest(x)) << hex(x);
      ASSERT_EQ(H(near).bits, format.nearest(near)) << hex(near);
    }
  }
  for (const double x : {1e-320, 1e-60, 1e60, kInfinity, double{NAN}}) {
    EXPECT_EQ(H(x).bits, format.nearest(x)) << x;
  }
  EXPECT_TRUE(std::isnan(float{H::from_bits(H::kInfinity + 1)}));
}

TEST(Half, ThoroughlyConversionsRoundOnce) {
  static_assert(Float16(1.5).bits == 0x3E00 && BFloat16(-2) == -2.0F);
  expect_conversions<Float16>(accuracy::kFloat16);
  expect_conversions<BFloat16>(accuracy::kBFloat16);
}

TEST(Half, RoundingAFloatWouldNotDo) {
  // The nearest float to this result is a midpoint of float16.
  const Float16 x = Float16::from_bits(0x1F79);
  EXPECT_EQ(expsum::exp(x).bits, accuracy::kFloat16.nearest(exp(accuracy::Big(x))));
  EXPECT_NE(expsum::exp(x).bits, Float16(cr::exp(float{x})).bits);
}

template <class H>
void expect_all_forms(int (*in_c)(const std::uint16_t*, std::uint16_t*, std::size_t)) {
  const auto words_of = [](std::span<const H> values) {
    Words words(values.size());
    std::ranges::transform(values, words.begin(),
                           [](H a) { return std::bit_cast<std::uint16_t>(a); });
    return words;
  };
  std::vector<H> x(70'000);
  accuracy::Random random(1);
  for (H& each : x) {
    each = std::bit_cast<H>(static_cast<std::uint16_t>(random.bits() & 0xBFFF));
  }
  Words expected = words_of(x);
  in_c(expected.data(), expected.data(), expected.size());
  std::vector<H> y(x.size());
  in_each_directed_mode([&] { expsum::sin(x, y); });
  EXPECT_TRUE(words_of(y) == expected);
  y = x;
  parallel(expsum::sin, y, y);
  EXPECT_TRUE(words_of(y) == expected);
  parallel([](auto from, auto to) { expsum::sin(from, to); }, x, y);
  EXPECT_TRUE(words_of(y) == expected);

  const GuardedPage<H> page;
  for (std::size_t length = 0; length < 40; ++length) {
    for (const std::span<H> place : {page.elements.first(length), page.elements.last(length)}) {
      std::copy_n(x.begin(), length, place.begin());
      expsum::sin(place);
      ASSERT_EQ(words_of(place), Words(expected.begin(), expected.begin() + length));
    }
  }
  H both[2][1] = {{x[0]}, {}};
  expsum::sincos(both[0], both[0], both[1]);
  const auto [sine, cosine] = expsum::sincos(x[0]);
  EXPECT_EQ(words_of(std::array{both[0][0], both[1][0]}), words_of(std::array{sine, cosine}));
  EXPECT_EQ(std::bit_cast<std::uint16_t>(sine), expected[0]);
  EXPECT_REFUSED(expsum::sin({x.data(), 3}, {y.data(), 2}), "x has 3 elements and y has 2");
  EXPECT_REFUSED(expsum::sin({x.data(), 3}, {&x[1], 3}), "starts 1 elements after");
}

TEST(Half, AResultDependsOnItsArgumentAloneInEveryFormAndType) {
  expect_all_forms<Float16>(expsum_sin_f16);
  expect_all_forms<BFloat16>(expsum_sin_bf16);
#ifdef EXPSUM_HAS_FLOAT16
  __extension__ expect_all_forms<_Float16>(expsum_sin_f16);
#endif
#ifdef EXPSUM_HAS_BFLOAT16
  expect_all_forms<__bf16>(expsum_sin_bf16);
#endif
}

template <class X, class Y>
constexpr bool kHasErf = requires(std::vector<X> x, std::vector<Y> y) {
  expsum::erf(x, y);
};
static_assert(kHasErf<Float16, Float16> && !kHasErf<Float16, BFloat16> &&
              !kHasErf<Float16, float> && !kHasErf<std::uint16_t, std::uint16_t>);

TEST(Half, CTakesStrides) {
  const Words x = {Float16(4).bits, 0, Float16(16).bits};
  Words y(2);
  EXPECT_EQ(expsum_log2_f16_strided(x.data(), 2, &y[1], -1, 2), EXPSUM_OK);
  EXPECT_EQ(y, Words({Float16(4).bits, Float16(2).bits}));
  EXPECT_EQ(expsum_log2_bf16(nullptr, y.data(), 2), EXPSUM_NULL_POINTER);
}

}  // namespace
}  // namespace expsum::test
