// Points in rising order, in linear time.
#pragma once

#include <cstddef>
#include <span>

#include "src/transforms/buffer.h"
#include "src/transforms/poll.h"

namespace expsum::detail {

template <class Point>
struct Sorted {
  Buffer<Point> points;
  Buffer<std::size_t> origins;  // Where each point came from. Equal points keep their order.
};

// For at least one double or int64, and no NaN.
template <class Point>
Sorted<Point> sorted(std::span<const Point> points, const Poll& poll);

}  // namespace expsum::detail
