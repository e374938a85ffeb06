#include "src/density/cloud.h"

#include <algorithm>
#include <cmath>

#include "src/generated/entries.h"
#include "src/targets/sums.h"

namespace expsum::detail::density {

Scaled operator+(Scaled a, Scaled b) {
  if (a.sum == 0 || (b.sum != 0 && b.shift < a.shift)) {
    std::swap(a, b);
  }
  if (b.sum != 0) {
    a.sum += b.sum * for_double::exp.value((a.shift - b.shift) / 2);
  }
  return a;
}

void Cloud::resize(std::size_t dimensions, std::size_t count) {
  count_ = count;
  dimensions_ = dimensions;
  stride_ = count + kernels::kDirectLanes;
  numbers_.resize(std::max(numbers_.size(), (dimensions + 1) * stride_));
}

Scaled Cloud::sum_at(const double* target, std::size_t count, double guess) const {
  const kernels::DirectSources sources = {along(0), stride_, dimensions_, count, nullptr, starts()};
  const auto sum_with = [&](double shift) {
    return plane.call<&PlaneEntries::sum_directly>(&sources, target, shift);
  };
  const auto [sum, least] = sum_with(guess);
  if (least >= kernels::kFarthest) {
    return {};
  }
  // With a bad guess, the terms have left the kernel's range.
  return std::abs(least - guess) < kernels::kMostExponent ? Scaled{sum, guess}
                                                          : Scaled{sum_with(least).sum, least};
}

}  // namespace expsum::detail::density
