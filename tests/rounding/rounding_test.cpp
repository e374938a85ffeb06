// The correctly rounded floats, against MPFR. scripts/search-rounding tries all inputs.

#include <cmath>
#include <expsum/cr.hpp>
#include <expsum/functions.hpp>
#include <expsum/parallel.hpp>

#include "tests/support/checks.h"
#include "tests/support/subjects.h"
#include "tools/accuracy/sample.h"
#include "tools/rounding/catalog.h"
#include "tools/rounding/estimates.h"
#include "tools/rounding/search.h"

namespace expsum::test {
namespace {

using accuracy::Big;

// Through the array form and one at a time.
void expect_nearest(const accuracy::Function<float>& f, const std::vector<float>& x) {
  const std::vector<float> y = results_of(f.array, x);
  for (std::size_t i = 0; i < x.size(); ++i) {
    const float nearest = f.exact(x[i]).to_float();
    if (std::isnan(nearest)) {
      ASSERT_TRUE(std::isnan(y[i])) << "at " << hex(x[i]);
    } else {
      ASSERT_TRUE(same_bits<float>({y[i], f.value(x[i])}, {nearest, nearest}))
          << "at " << hex(x[i]);
    }
  }
}

std::vector<std::string> rounded_names() {
  std::vector<std::string> names;
  for (const auto& rounded : accuracy::rounded_catalog()) {
    names.push_back(rounded.function.name);
  }
  return names;
}

class Rounded : public testing::TestWithParam<std::string> {
 protected:
  const accuracy::RoundedFunction rounded_ = accuracy::find_rounded(GetParam());
  const accuracy::Function<float>& f_ = rounded_.function;
};
INSTANTIATE_TEST_SUITE_P(All, Rounded, testing::ValuesIn(rounded_names()),
                         [](const auto& name) { return name.param; });

TEST_P(Rounded, HardInputsAreRightAmongOrdinaryOnes) {
  accuracy::Random random(1);
  const float ordinary = accuracy::uniform_inputs<float>(f_.landscape.typical, 1, random)[0];
  for (const auto [x, y] : rounded_.hard) {
    std::vector<float> inputs(64, ordinary);
    const std::size_t place = random.bits() % inputs.size();
    inputs[place] = x;
    f_.in_place(inputs);
    ASSERT_TRUE(same_bits<float>({inputs[place], f_.value(x)}, {y, y})) << "at " << hex(x);
  }
}

TEST_P(Rounded, ThoroughHardInputsHaveTheResultsOfMpfr) {
  for (const auto [x, y] : rounded_.hard) {
    ASSERT_TRUE(same_bits<float>({y}, {f_.exact(x).to_float()})) << "at " << hex(x);
  }
}

TEST_P(Rounded, HardInputsWereSearchedWithTheseKernels) {
  EXPECT_EQ(accuracy::fingerprint(f_.name), rounded_.searched)
      << "a kernel has changed: run scripts/search-rounding " << f_.name;
}

TEST_P(Rounded, ThoroughVariedInputsGiveTheNearestFloat) {
  expect_nearest(f_, varied_inputs(f_, 500));
}

TEST_P(Rounded, ThoroughEstimatesAreWithinTheirDoubt) {
  const std::vector<float> inputs = varied_inputs(f_, 1000);
  std::vector<double> x(inputs.begin(), inputs.end());
  std::erase_if(x, [](double each) { return std::isnan(each); });
  const std::vector<double> estimates = accuracy::estimates(f_.name, x);
  for (std::size_t i = 0; i < x.size(); ++i) {
    if (estimates[i] != 0) {
      ASSERT_LT(abs(f_.exact(x[i]) / estimates[i] - 1).to_double(), kernels::kDoubt * 0x1p-53)
          << "at " << hex(x[i]);
    }
  }
}

TEST_P(Rounded, FlagsAreThoseOfTheOtherFloats) {
  const auto plain = accuracy::find_function<float>(f_.name);
  const auto flags_of = [](const auto& call, float x) {
    std::feclearexcept(FE_ALL_EXCEPT);
    call(x);
    return std::fetestexcept(kWarningFlags);
  };
  const auto on_array = [&](float x) { results_of(f_.array, std::vector<float>(64, x)); };
  std::vector<float> inputs = accuracy::special_inputs<float>();
  for (const double landmark : f_.landscape.landmarks) {
    inputs.insert(inputs.end(),
                  {static_cast<float>(1.001 * landmark), static_cast<float>(-1.001 * landmark)});
  }
  for (const float x : inputs) {
    EXPECT_EQ(flags_of(f_.value, x), flags_of(plain.value, x)) << "at " << hex(x);
    EXPECT_EQ(flags_of(on_array, x), flags_of(plain.value, x)) << "at " << hex(x);
  }
}

TEST(Ties, GoToTheSideOfTheTrueValue) {
  constexpr float kLeast = std::numeric_limits<float>::denorm_min();
  expect_nearest(accuracy::find_rounded("gelu").function,
                 {kLeast, -kLeast, 3 * kLeast, -3 * kLeast, 0x1.000002p-126F, -0x1.000006p-126F});
  expect_nearest(accuracy::find_rounded("normal_logcdf").function,
                 {-4097 * 0x1p15F, -4099 * 0x1p40F});
  EXPECT_EQ(cr::exp2(-150.0F), 0);  // Exactly a midpoint: to even.
}

TEST(RoundedSincos, HasTheBitsOfSinAndCosInAnyArrangement) {
  const auto sine = accuracy::find_rounded("sin").function;
  const std::vector<float> x = varied_inputs(sine, 900);
  const std::vector<float> sines = results_of(sine.array, x);
  const std::vector<float> cosines = results_of(accuracy::find_rounded("cos").function.array, x);
  for (const bool into_sines : {true, false}) {
    std::vector<float> first = x;
    std::vector<float> second = x;
    cr::sincos(into_sines ? first : second, first, second);
    EXPECT_TRUE(same_bits(first, sines));
    EXPECT_TRUE(same_bits(second, cosines));
  }
  EXPECT_EQ(cr::sincos(x.back()), std::pair(sines.back(), cosines.back()));
}

template <class T>
concept RoundsCorrectly = requires(T x) {
  cr::exp(x);
};
static_assert(RoundsCorrectly<float> && RoundsCorrectly<int> && RoundsCorrectly<std::span<float>>);
static_assert(!RoundsCorrectly<double> && !RoundsCorrectly<std::span<double>>);

TEST(RoundedCalls, RunInParallelAndNameThemselvesInErrors) {
  const std::vector<float> x(70'000, 0.1F);
  std::vector<float> y(x.size());
  parallel(cr::exp, x, y);
  EXPECT_EQ(y, std::vector<float>(x.size(), exp(Big(0.1F)).to_float()));
  EXPECT_REFUSED(cr::exp(x, std::span(y).first(3)), "expsum::cr::exp: ");
}

TEST(ThoroughSearch, FindsHardInputsAndWrongResults) {
  constexpr float kHard = 0x1.2f1fd6p+3F;
  const auto search = [](const accuracy::Function<float>& f) {
    const std::uint64_t first = kernels::bits_of(kHard) & ~0xFFFF;
    return accuracy::search_rounding(f, first, first + 0x10000);
  };
  accuracy::Function<float> f = accuracy::find_rounded("log").function;
  const accuracy::RoundingFindings found = search(f);
  ASSERT_EQ(found.hard.size(), 1);
  EXPECT_EQ(found.hard[0].x, kHard);
  EXPECT_EQ(found.wrong_hard + found.wrong_others, 0);

  f.array = [](std::span<const float> x, std::span<float> y) {
    std::transform(x.begin(), x.end(), y.begin(),
                   [](double v) { return static_cast<float>(expsum::log(v)); });
  };
  EXPECT_EQ(search(f).wrong_hard, 1);
  f.array = [](std::span<const float> x, std::span<float> y) {
    cr::log(x, y);
    y[y.size() / 2] = std::nextafter(y[y.size() / 2], 0.0F);
  };
  EXPECT_GT(search(f).wrong_others, 0);
}

}  // namespace
}  // namespace expsum::test
