// Points in the plane, sorted into the square boxes that hold any. Empty space costs nothing.
#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "src/transforms/buffer.h"
#include "src/transforms/poll.h"

namespace expsum::detail {

using PlanePoint = std::array<double, 2>;

// The side of a box is a power of two. So its lower corner is exact however far out it lies, and so
// is the way from there to a point in it, or to a box nearby.
struct Boxes {
  // A column of boxes from box `first` on, or a box of points from point `first` on.
  struct Start {
    double corner;
    std::size_t first;
  };

  // For finite points.
  Boxes(std::span<const PlanePoint> given, double side, const Poll& poll);

  [[nodiscard]] std::span<const PlanePoint> points_in(std::size_t box) const {
    return points.span().subspan(boxes[box].first, boxes[box + 1].first - boxes[box].first);
  }

  Buffer<PlanePoint> points;
  Buffer<std::size_t> origins;  // Where each point was before sorting.
  std::vector<Start> columns;   // By rising x. The last one is the end.
  std::vector<Start> boxes;     // In each column by rising y. The same.
};

}  // namespace expsum::detail
