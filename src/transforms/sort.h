// Points in rising order, in linear time.
#pragma once

#include <cstddef>
#include <span>

#include "src/transforms/buffer.h"

namespace expsum::detail {

struct Sorted {
  Buffer<double> points;
  Buffer<std::size_t> origins;  // Where each point came from. Equal points keep their order.
};

// For at least one point, and no NaN.
Sorted sorted(std::span<const double> points);

}  // namespace expsum::detail
