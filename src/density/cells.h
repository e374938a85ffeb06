// The sums at a group of targets, by a Taylor series for each cell of a grid over the sources.
//
// With the target at c + u, and the source at m + e in the cell around m, its term is
//
//   e^(-(start + |m + e - c|²) / 2)  e^(-u·(u / 2 + c - m))  e^(u·e).
//
// The cells are so small for the box of the targets that the series of the last factor has a small
// relative error. So a cell acts through its moments, however many sources it has.
#pragma once

#include <array>
#include <cmath>
#include <memory>
#include <span>
#include <vector>

#include "kernels/sums/plane_plans.h"
#include "src/density/cloud.h"
#include "src/transforms/poll.h"

namespace expsum::detail::density {

using Point = std::array<double, 2>;

inline double squared_distance(Point a, Point b) {
  return (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]);
}

struct Target {
  Point place;
  std::size_t number;
  Scaled sum;
};

// Turned axes.
struct Frame {
  double cosine = 1;
  double sine = 0;

  [[nodiscard]] Point way(Point from, Point to) const {
    const Point d = {to[0] - from[0], to[1] - from[1]};
    return {d[0] * cosine + d[1] * sine, d[1] * cosine - d[0] * sine};
  }
};

// The box of some targets and that of their sources, along the axes of one frame.
struct Boxes {
  Frame frame;
  Point centre{};  // Of the targets, in the plain axes.
  Point half{};    // Their half sides.
  Point origin{};  // A source, in the plain axes.
  Point lower{};   // The corner of the sources, from there.
  Point side{};

  void surround(std::span<const Target> targets);
  void surround(const Cloud& sources, std::size_t count, Point one_of_them);

  // How many it takes along an axis. It may be infinite.
  [[nodiscard]] double cells(std::size_t axis) const {
    constexpr double kLargestProduct = 1.875;  // Of u and e on one axis: the series errs by 7e-9.
    return half[axis] == 0 ? 1 : std::floor(half[axis] * side[axis] / (2 * kLargestProduct)) + 1;
  }
};

// It keeps its memory from one group to the next.
class Cells {
 public:
  // Sets the sums over the first `count` sources.
  void find_sums(const Cloud& sources, std::size_t count, const Boxes& boxes,
                 std::span<Target> targets, const Poll& poll);

 private:
  static constexpr std::size_t kOrder = 16;

  struct Source {
    Point offset;  // e
    double r;      // At the centre of the targets.
  };

  struct Cell {
    Point from_targets;  // m - c
    double least_r;
  };

  void sort_into_cells(const Cloud& sources, std::size_t count, const Boxes& boxes);
  void add_cell(std::span<const Source> sources, Point from_targets, Point half);
  void evaluate(const Boxes& boxes, std::span<Target> targets);

  std::vector<std::size_t> cell_of_;
  std::vector<std::size_t> ends_;
  std::vector<Source> sorted_;
  Cloud loose_;  // The sources of the cells that have too few for a series to pay.
  std::vector<Cell> cells_;
  std::vector<kernels::Matrix> moments_;
  std::vector<double> factors_;
  std::unique_ptr<std::array<kernels::Matrix, 3>> work_ =
      std::make_unique<std::array<kernels::Matrix, 3>>();
};

}  // namespace expsum::detail::density
