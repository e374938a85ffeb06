#include <cmath>

#include "tests/registers/registers_loops.h"
#include "tests/support/cases.h"
#include "tools/generated/names.h"

namespace expsum::test {
namespace {

template <class T>
bool apply(const Case<T>& c, int lanes, TwoArrays<T>& arrays) {
  return apply_on_registers(active_target(), c.name, lanes, arrays.first, arrays.second);
}

// Those of the functions that have this way in.
template <class T>
std::vector<Case<T>> register_cases() {
#define EXPSUM_IS_IT(function, ...) || c.name == #function
  std::vector<Case<T>> all = cases<T>(2048);
  std::erase_if(all, [](const Case<T>& c) {
    return !(c.shape == Shape::kTwoResults EXPSUM_REGISTER_NAMES(EXPSUM_IS_IT));
  });
  return all;
}

class Registers : public testing::Test {
  void SetUp() override {
    const Case<float> first = cases<float>(64).front();
    if (TwoArrays<float> arrays = first.before; !apply(first, 0, arrays)) {
      ASSERT_FALSE(target_has_fma());
      GTEST_SKIP() << "Highway builds nothing below this machine's baseline";
    }
  }
};

template <class T>
void compare_with_the_span_form() {
  for (const Case<T>& c : register_cases<T>()) {
    for (const int lanes : {0, 1, 2}) {
      TwoArrays<T> arrays = c.before;
      const bool ran = apply(c, lanes, arrays);  // Parts of a register are built for a few.
      EXPECT_TRUE(ran ? c.matches(arrays) : lanes > 0) << c.name << " with lanes = " << lanes;
    }
  }
}

TEST_F(Registers, GiveTheBitsOfTheSpanFormUnderFastMath) {
  compare_with_the_span_form<double>();
  compare_with_the_span_form<float>();
}

// They need rounding to nearest for their bound. In other modes a stray index into the large tables
// of erf's family would be a gross error. The other functions take their index from bits.
template <class T>
void expect_close_in_other_modes() {
  for (const Case<T>& c : register_cases<T>()) {
    const bool is_close = c.name.find("erf") != std::string::npos || c.name.starts_with("normal") ||
                          c.name == "gelu" || c.name == "gaussian" || c.name == "exp" ||
                          c.name == "log";
    in_each_directed_mode([&] {
      TwoArrays<T> arrays = c.before;
      ASSERT_TRUE(apply(c, 0, arrays)) << c.name;
      for (std::size_t i = 0; i < arrays.first.size(); ++i) {
        const T nearest = c.after.first[i];
        ASSERT_EQ(std::isnan(arrays.first[i]), std::isnan(nearest))
            << c.name << " at " << hex(c.before.first[i]);
        if (is_close && std::isfinite(nearest)) {
          ASSERT_NEAR(arrays.first[i], nearest, 1e-4 * std::max(std::abs(nearest), T{1}))
              << c.name << " at " << hex(c.before.first[i]);
        }
      }
    });
  }
}

TEST_F(Registers, StayInsideTheTablesInEveryRoundingMode) {
  expect_close_in_other_modes<double>();
  expect_close_in_other_modes<float>();
}

}  // namespace
}  // namespace expsum::test
