#include "tests/registers_loops.h"
#include "tests/support/checks.h"
#include "tools/accuracy/sample.h"

namespace expsum::test {
namespace {

template <class T>
int compare_with_the_span_form() {
  int compared = 0;
  for (const accuracy::Function<T>& f : accuracy::catalog<T>()) {
    accuracy::Random random(1);
    std::vector<T> x = accuracy::special_inputs<T>();
    for (const auto& more : {accuracy::uniform_inputs<T>(f.landscape.typical, 1000, random),
                             accuracy::random_inputs<T>(f.landscape, 1048, random)}) {
      x.insert(x.end(), more.begin(), more.end());
    }
    x.resize(2048);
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

}  // namespace
}  // namespace expsum::test
