// The kinds of simd that <expsum/simd.hpp> takes.

#include <expsum/simd.hpp>

#include "tests/support/checks.h"

namespace expsum::test {
namespace {

namespace stdx = std::experimental;

template <class Values>
void check() {
  using T = typename Values::value_type;
  const Values x([](int i) { return static_cast<T>(0.3 * i + 0.1); });
  const Values results[] = {expsum::erfc(x),   expsum::gaussian(x, 0.3), expsum::pow(x, 2.5),
                            expsum::pow(3, x), expsum::atan2(x, -x),     expsum::sincos(x).second};
  for (std::size_t i = 0; i < Values::size(); ++i) {
    const T each = x[i];
    const std::vector<T> expected = {expsum::erfc(each),         expsum::gaussian(each, 0.3),
                                     expsum::pow(each, T{2.5}),  expsum::pow(T{3}, each),
                                     expsum::atan2(each, -each), expsum::cos(each)};
    std::vector<T> actual;
    for (const Values& result : results) {
      actual.push_back(result[i]);
    }
    EXPECT_TRUE(same_bits(actual, expected)) << "lane " << i << " of " << Values::size();
  }
  EXPECT_REFUSED(expsum::gaussian(x, 0), "variance must be positive");
}

TEST(Simd, EverySizeHasTheBitsOfSingleValues) {
  check<stdx::simd<double, stdx::simd_abi::scalar>>();
  check<stdx::native_simd<float>>();
  check<stdx::fixed_size_simd<double, 2>>();
  check<stdx::fixed_size_simd<double, 3>>();
  check<stdx::fixed_size_simd<float, 32>>();
}

}  // namespace
}  // namespace expsum::test
