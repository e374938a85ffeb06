// The kinds of expression that <expsum/eigen.hpp> takes.

#include <expsum/eigen.hpp>

#include "tests/support/checks.h"

namespace expsum::test {
namespace {

template <class X>
auto elements(const X& x) {
  Eigen::ArrayXX<typename X::Scalar> values;
  values = x;
  return std::vector(values.data(), values.data() + values.size());
}

template <class X>
testing::AssertionResult has_erfc(const X& x) {
  auto expected = elements(x);
  expsum::erfc(expected);
  return same_bits(elements(expsum::erfc(x)), expected);
}

Eigen::ArrayXXd table() { return Eigen::ArrayXd::LinSpaced(19L * 11, 0.1, 9).reshaped(19, 11); }

TEST(Eigen, TakesBlocksStridesAndFixedSizes) {
  const Eigen::ArrayXXd x = table();
  EXPECT_TRUE(has_erfc(x.block(1, 2, 17, 5)));
  EXPECT_TRUE(has_erfc(x.row(3)));
  EXPECT_TRUE(has_erfc(x.transpose()));
  EXPECT_TRUE(has_erfc(x.matrix().array().cast<float>() * 0.5F));
  EXPECT_TRUE(has_erfc(Eigen::Map<const Eigen::ArrayXd, 0, Eigen::InnerStride<3>>(x.data(), 60)));
  EXPECT_TRUE(has_erfc(Eigen::Array3d(1, 2, 3)));
  EXPECT_TRUE(has_erfc(Eigen::Array44f(x.block<4, 4>(1, 1).cast<float>())));
  EXPECT_TRUE(has_erfc(Eigen::ArrayXd()));
}

TEST(Eigen, AnExpressionIsLazyAndHasPackets) {
  Eigen::ArrayXd x = Eigen::ArrayXd::Zero(40);
  const auto lazy = expsum::erf(x) * expsum::tanh(x);
  static_assert((Eigen::internal::evaluator<std::decay_t<decltype(lazy)>>::Flags &
                 Eigen::PacketAccessBit) != 0);
  x += 0.75;
  EXPECT_TRUE(same_bits(elements(lazy), std::vector(40, expsum::erf(0.75) * expsum::tanh(0.75))));
}

TEST(Eigen, TakesANumberOnEitherSideAndAVariance) {
  const Eigen::ArrayXXd x = table();
  const auto by = [&](auto call) { return results_of(call, elements(x)); };
  EXPECT_TRUE(same_bits(elements(expsum::pow(x, 2.5)),
                        by([](auto from, auto to) { expsum::pow(from, 2.5, to); })));
  EXPECT_TRUE(same_bits(elements(expsum::pow(3, x)),
                        by([](auto from, auto to) { expsum::pow(3, from, to); })));
  EXPECT_TRUE(same_bits(elements(expsum::gaussian(x, 0.3)),
                        by([](auto from, auto to) { expsum::gaussian(from, to, 0.3); })));
  EXPECT_REFUSED(expsum::gaussian(x, -1), "variance must be positive");
}

TEST(Eigen, BlocksOnTheStackHaveTheSameBitsAndAreLazy) {
  using Block = Eigen::Array<double, Eigen::Dynamic, 1, 0, 96>;
  const auto formula = [](const auto& x) {
    return elements(expsum::pow(expsum::erf(x), x + 1) / expsum::gaussian(x, 3) /
                    expsum::pow(2, x));
  };
  for (const Eigen::Index length : {0, 1, 37, 96}) {
    const Eigen::ArrayXd x = table().reshaped().head(length);
    EXPECT_TRUE(same_bits(formula(Block(x)), formula(x)));
  }
  Eigen::Array<float, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor, 20, 12> rows =
      table().cast<float>();
  EXPECT_TRUE(has_erfc(rows));
  EXPECT_TRUE(has_erfc(rows.transpose()));
  const auto lazy = expsum::erfc(rows);
  rows += 1;
  EXPECT_EQ(lazy(3, 2), expsum::erfc(rows(3, 2)));
  EXPECT_EQ(lazy.col(4).maxCoeff(), expsum::erfc(rows(0, 4)));
}

TEST(Eigen, TheSpanFormsAndEigensOwnFunctionsStay) {
  const Eigen::ArrayXd x = table().col(0);
  Eigen::ArrayXd y(x.size());
  expsum::exp(x, y);
  EXPECT_TRUE(same_bits(elements(y), elements(expsum::exp(x))));
  static_assert(std::is_same_v<decltype(exp(x)), decltype(x.exp())>);
}

}  // namespace
}  // namespace expsum::test
