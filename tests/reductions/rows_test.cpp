// Several rows in one call, which only Python offers. It is tested here for the targets without it.

#include <expsum/reductions.hpp>
#include <span>
#include <vector>

#include "src/targets/reductions.h"
#include "tests/support/checks.h"
#include "tools/accuracy/sample.h"

namespace expsum::test {
namespace {

template <class T>
void expect_the_bits_of_single_rows(const auto& softmax_of_rows, const auto& logsumexp_of_rows) {
  constexpr std::size_t kRows = 17;
  accuracy::Random random(1);
  for (const std::size_t length : {1, 2, 3, 4, 5, 7, 50, 79, 80, 81, 159, 160, 161}) {
    std::vector<T> x = accuracy::uniform_inputs<T>({-9, 9}, kRows * length, random);
    std::vector<T> shares = x;
    std::vector<T> totals;
    for (std::size_t row = 0; row < kRows; ++row) {
      const std::span<T> one = std::span(shares).subspan(row * length, length);
      totals.push_back(logsumexp(one));
      softmax(one);
    }
    const kernels::RowShape shape = {kRows, length, 1};
    std::vector<T> y(kRows);
    logsumexp_of_rows.array(x.data(), y.data(), shape);
    softmax_of_rows.array(x.data(), x.data(), shape);
    EXPECT_TRUE(same_bits(y, totals)) << length;
    EXPECT_TRUE(same_bits(x, shares)) << length;
  }
}

TEST(ReductionCalls, RowsTogetherHaveTheBitsOfEachAlone) {
  using namespace detail;
  expect_the_bits_of_single_rows<double>(for_double::softmax, for_double::logsumexp);
  expect_the_bits_of_single_rows<float>(for_float::softmax, for_float::logsumexp);
}

}  // namespace
}  // namespace expsum::test
