// Containers that std::span does not take.

#include <Eigen/Core>
#include <expsum/expsum.hpp>
#include <expsum/parallel.hpp>

#include "tests/support/checks.h"

namespace expsum::test {
namespace {

template <class Array>
std::vector<double> elements(const Array& array) {
  return {array.data(), array.data() + array.size()};
}

template <class Array>
constexpr bool kIsInput = requires(Array x, std::span<double> y) {
  expsum::erf(x, y);
};

template <class Array>
constexpr bool kIsOutput = requires(Array&& y) {
  expsum::erf(std::forward<Array>(y));
};

struct Buffer {
  std::array<float, 2> values;

  float* data() { return values.data(); }
  [[nodiscard]] int size() const { return 2; }
};

struct StridedBuffer {
  double* data();
  int size();
  int* strides();
};

TEST(Containers, OfEigenPassInEveryForm) {
  const Eigen::VectorXd x = Eigen::VectorXd::LinSpaced(50, 0.5, 3);
  const std::vector<double> plain = elements(x);
  Eigen::ArrayXd y(50);
  Eigen::MatrixXd z(5, 10);
  std::vector<double> first(50);
  std::vector<double> second(50);
  const auto expect_same = [&] { EXPECT_TRUE(same_bits(elements(y), first)); };

  expsum::erf(x, y), expsum::erf(plain, first), expect_same();
  gaussian(y, 0.5), gaussian(first, 0.5), expect_same();
  expsum::pow(x, 2.5, y), expsum::pow(plain, 2.5, first), expect_same();
  expsum::atan2(plain, y, y), expsum::atan2(plain, first, first), expect_same();
  expsum::sincos(x, y, z), expsum::sincos(plain, first, second), expect_same();
  EXPECT_TRUE(same_bits(elements(z), second));
  parallel(expsum::log, x, y), expsum::log(plain, first), expect_same();
  parallel(expsum::hypot, x, z, y), expsum::hypot(plain, second, first), expect_same();
  gauss_transform(x, {}, z, y), gauss_transform(plain, {}, second, first), expect_same();
  const LogSum sum({4, 4});
  sum(x, y), sum(plain, first), expect_same();
  sum.terms(0)(y), sum.terms(0)(first), expect_same();
}

TEST(Containers, NeedOnlyDataAndSize) {
  Buffer buffer{{1, 2}};
  expsum::log2(buffer);
  EXPECT_EQ(buffer.values, (std::array<float, 2>{0, 1}));
}

TEST(Containers, MayBeContiguousViews) {
  Eigen::MatrixXd m = Eigen::MatrixXd::Constant(3, 3, 8);
  expsum::cbrt(m.col(0));
  expsum::log2(m.rightCols(2));
  expsum::exp2(m.block(0, 0, 1, 1));
  EXPECT_EQ(elements(m), (std::vector<double>{4, 2, 2, 3, 3, 3, 3, 3, 3}));
}

TEST(Containers, WithGapsAreRefused) {
  Eigen::MatrixXd m = Eigen::MatrixXd::Ones(4, 4);
  static_assert(kIsInput<decltype(m.col(0))> && !kIsInput<decltype(m.row(0))>);
  static_assert(!kIsInput<decltype(m.diagonal())> && !kIsInput<decltype(m.col(0).reverse())>);
  static_assert(!kIsInput<Eigen::Map<Eigen::VectorXd, 0, Eigen::InnerStride<2>>>);
  static_assert(!kIsInput<Eigen::Ref<Eigen::VectorXd, 0, Eigen::InnerStride<>>>);
  static_assert(!kIsInput<StridedBuffer>);
  EXPECT_REFUSED(expsum::erf(m.topRows(3)),
                 "must be contiguous, but this one has runs of 3 elements at a stride of 4");
  EXPECT_EQ(m.sum(), 16);
}

TEST(Containers, AreOutputsOnlyIfTheyCanBeWritten) {
  static_assert(kIsOutput<Eigen::VectorXd&> && !kIsOutput<const Eigen::VectorXd&>);
  static_assert(kIsOutput<std::vector<double>&> && !kIsOutput<std::vector<double>>);
  static_assert(!kIsOutput<Eigen::VectorXi&>);
}

TEST(Containers, KeepTheirOwnFunctionsOfTheSameNames) {
  Eigen::ArrayXd x = Eigen::ArrayXd::Zero(2);
  const Eigen::ArrayXd y = exp(x);  // Both expsum's and Eigen's are in sight.
  EXPECT_EQ(x[0], 0);
  EXPECT_EQ(y[0], 1);
}

}  // namespace
}  // namespace expsum::test
