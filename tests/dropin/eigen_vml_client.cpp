// Eigen's own functions, which EIGEN_USE_MKL_VML sends to VML for long arrays. No MKL is linked.

#include <Eigen/Core>
#include <expsum/functions.hpp>

#include "tests/support/checks.h"

namespace expsum::test {
namespace {

template <class T>
void check() {
  const Eigen::ArrayX<T> x = Eigen::ArrayX<T>::LinSpaced(1001, 0.001, 0.999);
  const auto expect = [&x](const char* name, const auto& expression, auto ours) {
    const Eigen::ArrayX<T> y = expression;
    const std::vector<T> expected = results_of(ours, std::vector(x.begin(), x.end()));
    EXPECT_TRUE(same_bits(std::vector(y.begin(), y.end()), expected)) << name;
  };
#define EXPSUM_EXPECT(name) expect(#name, x.name(), [](auto from, auto to) { name(from, to); })
  EXPSUM_EXPECT(exp);
  EXPSUM_EXPECT(log);
  EXPSUM_EXPECT(log10);
  EXPSUM_EXPECT(sin);
  EXPSUM_EXPECT(cos);
  EXPSUM_EXPECT(tan);
  EXPSUM_EXPECT(asin);
  EXPSUM_EXPECT(acos);
  EXPSUM_EXPECT(atan);
  EXPSUM_EXPECT(sinh);
  EXPSUM_EXPECT(cosh);
  EXPSUM_EXPECT(tanh);
#if !EIGEN_VERSION_AT_LEAST(3, 4, 90)  // Later versions keep pow to themselves.
  expect("pow", x.pow(T{2.5}), [](auto from, auto to) { pow(from, T{2.5}, to); });
#endif
}

TEST(DropIn, ServesEigensCallsOfVml) {
  check<double>();
  check<float>();
}

}  // namespace
}  // namespace expsum::test
