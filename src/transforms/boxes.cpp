#include "src/transforms/boxes.h"

#include <cmath>
#include <cstdint>

#include "src/transforms/sort.h"

namespace expsum::detail {

Boxes::Boxes(std::span<const PlanePoint> given, double side, const Poll& poll) {
  const auto corner_of = [side, inverse = 1 / side, whole = side * 0x1p52](double a) {
    if (std::abs(a) >= whole) {
      return a;
    }
    const double towards_zero = static_cast<double>(static_cast<std::int64_t>(a * inverse)) * side;
    return towards_zero - (towards_zero > a ? side : 0);
  };
  const std::size_t count = given.size();
  if (count > 0) {
    // By y and then by x, since the sort keeps the order of equal keys.
    const Buffer<double> keys(count);
    for (std::size_t i = 0; i < count; ++i) {
      keys[i] = corner_of(given[i][1]);
    }
    const Buffer<std::size_t> by_y = sorted<double>(keys.span(), poll).origins;
    for (std::size_t i = 0; i < count; ++i) {
      keys[i] = corner_of(given[by_y[i]][0]);
    }
    origins = sorted<double>(keys.span(), poll).origins;
    for (std::size_t& origin : origins.span()) {
      origin = by_y[origin];
    }
    poll();
    points = Buffer<PlanePoint>(count);
    for (std::size_t i = 0; i < count; ++i) {
      points[i] = given[origins[i]];
    }
  }
  for (std::size_t i = 0; i < count; ++i) {
    const double x = corner_of(points[i][0]);
    const double y = corner_of(points[i][1]);
    const bool starts_column = i == 0 || x != columns.back().corner;
    if (starts_column) {
      columns.push_back({x, boxes.size()});
    }
    if (starts_column || y != boxes.back().corner) {
      boxes.push_back({y, i});
    }
  }
  columns.push_back({0, boxes.size()});
  boxes.push_back({0, count});
}

}  // namespace expsum::detail
