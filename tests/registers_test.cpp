#include "tests/registers_loops.h"
#include "tests/support/checks.h"
#include "tools/accuracy/sample.h"

namespace expsum::test {
namespace {

template <class T>
std::vector<T> register_inputs(const accuracy::Function<T>& f) {
  accuracy::Random random(1);
  std::vector<T> x = accuracy::special_inputs<T>();
  for (const auto& more : {accuracy::uniform_inputs<T>(f.landscape.typical, 1000, random),
                           accuracy::random_inputs<T>(f.landscape, 1048, random)}) {
    x.insert(x.end(), more.begin(), more.end());
  }
  x.resize(2048);
  return x;
}

template <class T>
int compare_with_the_span_form() {
  int compared = 0;
  for (const accuracy::Function<T>& f : accuracy::catalog<T>()) {
    const std::vector<T> x = register_inputs(f);
    for (const int lanes : {0, 1, 2}) {
      std::vector<T> y = x;
      if (apply_on_registers(active_target(), f.name, lanes, y)) {
        EXPECT_TRUE(same_bits(y, results_of(f.array, x))) << f.name << " with lanes = " << lanes;
        ++compared;
      }
    }
  }
  return compared;
}

TEST(Registers, GiveTheBitsOfTheSpanFormUnderFastMath) {
  if (compare_with_the_span_form<double>() + compare_with_the_span_form<float>() == 0) {
    ASSERT_FALSE(target_has_fma());
    GTEST_SKIP() << "Highway builds nothing below this machine's baseline";
  }
}

// They need rounding to nearest for their bound. In other modes a stray index would be a gross
// error.
template <class T>
void expect_close_in_other_modes() {
  for (const accuracy::Function<T>& f : accuracy::catalog<T>()) {
    const std::vector<T> x = register_inputs(f);
    const std::vector<T> nearest = results_of(f.array, x);
    in_each_directed_mode([&] {
      std::vector<T> y = x;
      const bool ran = apply_on_registers(active_target(), f.name, 0, y);
      for (std::size_t i = 0; ran && i < x.size(); ++i) {
        ASSERT_EQ(std::isnan(y[i]), std::isnan(nearest[i])) << f.name << " at " << hex(x[i]);
        if (std::isfinite(nearest[i])) {
          ASSERT_NEAR(y[i], nearest[i], 1e-4 * std::max(std::abs(nearest[i]), T{1}))
              << f.name << " at " << hex(x[i]);
        }
      }
    });
  }
}

TEST(Registers, StayInsideTheTablesInEveryRoundingMode) {
  expect_close_in_other_modes<double>();
  expect_close_in_other_modes<float>();
}

}  // namespace
}  // namespace expsum::test
