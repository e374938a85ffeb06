// The call forms of the C++ interface.

#include <array>
#include <cmath>
#include <expsum/expsum.hpp>

#include "tests/support/checks.h"

namespace expsum::test {
namespace {

TEST(CallForms, TakeContainersAndIntegersWithoutACast) {
  const std::vector<double> vector = {1};
  std::array<double, 1> array{};
  float c_array[] = {1};
  expsum::erf(vector, array);
  expsum::erf(c_array);
  static_assert(std::is_same_v<decltype(expsum::erf(1)), double>);
  static_assert(std::is_same_v<decltype(gaussian(1.0F, 2.0)), float>);
  EXPECT_EQ(array[0], expsum::erf(1));
  EXPECT_EQ(c_array[0], expsum::erf(1.0F));
  EXPECT_EQ(gaussian(2, 4), gaussian(1.0));
}

TEST(CallForms, RefuseABadVarianceBeforeAnyWrite) {
  std::vector<float> values = {1, 2};
  EXPECT_REFUSED(gaussian(values, -1),
                 "expsum::gaussian: variance must be positive and finite, but is -1");
  EXPECT_REFUSED(gaussian(values, values, 0), "but is 0");
  EXPECT_REFUSED(gaussian(1.0, NAN), "but is nan");
  EXPECT_REFUSED(gaussian(1.0, INFINITY), "but is inf");
  EXPECT_TRUE(same_bits(values, {1, 2}));
}

TEST(CallForms, QuoteANumberInTheFewestDigitsThatReadBack) {
  for (const auto& [value, text] :
       std::vector<std::pair<double, std::string>>{{-0.1, "-0.1"},
                                                   {-1024, "-1024"},
                                                   {-1e5, "-1e+05"},
                                                   {-0.001, "-0.001"},
                                                   {-1e-300, "-1e-300"},
                                                   {-0.1 - 0.2, "-0.30000000000000004"},
                                                   {-5e-324, "-5e-324"},
                                                   {-0.0, "-0"}}) {
    try {
      (void)gaussian(1.0, value);
      ADD_FAILURE() << text << " was taken";
    } catch (const std::invalid_argument& error) {
      EXPECT_TRUE(std::string_view(error.what()).ends_with("but is " + text)) << error.what();
    }
  }
}

TEST(CallForms, NameTheArraysThatTheyRefuse) {
  std::vector<double> values(20);
  const std::span all(values);
  EXPECT_REFUSED(
      expsum::erf(all.first(5), all.last(7)),
      "expsum::erf: x and y must have the same length, but x has 5 elements and y has 7");
  EXPECT_REFUSED(expsum::erf(all.first(11), all.last(11)), "y starts 9 elements after x");
  EXPECT_REFUSED(expsum::erf(all.last(19), all.first(19)), "y starts 1 elements before x");
  EXPECT_REFUSED(expsum::pow(all.first(5), all.first(4), all.last(5)),
                 "y has 4 elements and out has 5");
  EXPECT_REFUSED(expsum::atan2(all.first(5), all.first(4), all.last(5)),
                 "x has 4 elements and out has 5");
  EXPECT_REFUSED(expsum::sincos(all.first(5), all.last(5), all.last(5)),
                 "sines and cosines must not overlap");
}

TEST(CallForms, OfSingleValuesFollowTheirArguments) {
  static_assert(std::is_same_v<decltype(expsum::sin(1.0F)), float>);
  static_assert(std::is_same_v<decltype(expsum::sin(1)), double>);
  static_assert(std::is_same_v<decltype(expsum::pow(2.0F, 2.0F)), float>);
  static_assert(std::is_same_v<decltype(expsum::pow(2.0F, 2)), double>);
  static_assert(std::is_same_v<decltype(expsum::sincos(1.0F)), std::pair<float, float>>);
  float (*const pointer)(float) = expsum::cbrt;
  EXPECT_EQ(pointer(27), 3);
  EXPECT_EQ(expsum::pow(2, 10), 1024);
  std::vector<float> values = {4, 9};
  expsum::pow(values, 2.5, values);
  EXPECT_TRUE(same_bits(values, {32, 243}));
}

}  // namespace
}  // namespace expsum::test
