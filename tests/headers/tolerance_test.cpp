// A Tolerance is taken where a tolerance is meant, and nowhere else.

#include <gtest/gtest.h>

#include <expsum/expsum.hpp>
#include <type_traits>
#include <vector>

namespace expsum::test {
namespace {

template <class X, class Variance>
concept TakesVariance = requires(X x, Variance variance) {
  expsum::gaussian(x, variance);
}
|| requires(X x, Variance variance) { expsum::gaussian(x, x, variance); };

template <class Points, class First>
concept TakesFirstOption = requires(Points x, std::span<double> out, First first) {
  expsum::gauss_transform(x, {}, x, out, {first});
};

template <class Number>
constexpr int kPlacesThatTake =
    TakesVariance<std::vector<double>, Number> + TakesVariance<std::span<float>, Number> +
    TakesVariance<double, Number> + std::is_constructible_v<GaussianSum, Order, Number> +
    std::is_constructible_v<GaussianSum, Tolerance, Number> +
    std::is_constructible_v<ReciprocalSum, Order, Number> +
    std::is_constructible_v<ReciprocalSum, Tolerance, Number> +
    TakesFirstOption<std::span<const double>, Number> +
    TakesFirstOption<std::vector<double>, Number> +
    TakesFirstOption<std::vector<std::int64_t>, Number> +
    TakesFirstOption<std::vector<std::array<double, 2>>, Number>;

TEST(Tolerance, IsNoOtherNumber) {
  EXPECT_EQ(kPlacesThatTake<double>, 11);
  EXPECT_EQ(kPlacesThatTake<Tolerance>, 0);
  EXPECT_EQ((GaussOptions{2, Tolerance{1e-8}}.tolerance), 1e-8);
}

}  // namespace
}  // namespace expsum::test
