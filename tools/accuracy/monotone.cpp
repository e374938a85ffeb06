#include "tools/accuracy/monotone.h"

#include <algorithm>
#include <bit>
#include <vector>

namespace expsum::accuracy {
namespace {

// Turns the bits of a float into a number that rises with it, and back.
std::int32_t ordered(std::int32_t word) { return word ^ ((word >> 31) & 0x7FFF'FFFF); }

std::int64_t rank_of(double x) {
  return ordered(std::bit_cast<std::int32_t>(static_cast<float>(x)));
}

}  // namespace

Reversals find_reversals(const ArrayCall<float>& call, Trend trend) {
  constexpr std::int64_t kSteps = 3071;
  const std::int64_t first = rank_of(trend.domain.lower);
  const std::int64_t last = rank_of(trend.domain.upper);
  Reversals found{.inputs = static_cast<std::uint64_t>(last - first + 1)};
  std::vector<float> x(kSteps + 1);
  std::vector<float> y(kSteps + 1);
  for (std::int64_t start = first; start < last; start += kSteps) {
    const auto steps = static_cast<int>(std::min(kSteps, last - start));
    for (int i = 0; i <= steps; ++i) {
      x[i] = std::bit_cast<float>(ordered(static_cast<std::int32_t>(start) + i));
    }
    call(std::span(x).first(steps + 1), std::span(y).first(steps + 1));
    const float* lower = &y[trend.rises ? 0 : 1];
    const float* upper = &y[trend.rises ? 1 : 0];
    int count = 0;
    for (int i = 0; i < steps; ++i) {
      count += lower[i] <= upper[i] ? 0 : 1;
    }
    if (count > 0 && found.count == 0) {
      found.first = x[std::mismatch(lower, lower + steps, upper, std::less_equal()).first - lower];
    }
    found.count += count;
  }
  return found;
}

}  // namespace expsum::accuracy
