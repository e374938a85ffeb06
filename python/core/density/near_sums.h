// Sums of Gaussians with a small relative error, however far the target is from the sources.
#pragma once

#include <array>
#include <cstddef>
#include <memory>
#include <span>
#include <vector>

#include "kernels/sums/plane_plans.h"

namespace expsum::python {

// The number sum e^(-shift / 2).
struct Scaled {
  double sum = 0;
  double shift = 0;
};

// Sources in units of the standard deviation. Source i has the weight e^(-starts[i] / 2) <= 1.
class Cloud {
 public:
  // Axis k of source i is coordinates[k count + i].
  Cloud(std::span<const double> coordinates, std::span<const double> starts);

  // Over all sources, in any number of dimensions.
  [[nodiscard]] Scaled sum_of_all(const double* target) const {
    return sum_of(0, count_, target, 0);
  }

  // Over those that count, to a relative 3e-8, in one or two dimensions.
  Scaled sum_of_near(std::array<double, 2> target);

 private:
  static constexpr std::size_t kOrder = 16;
  using Moments = std::array<std::array<double, kOrder>, kOrder>;

  // A node of a k-d tree, which is split when a target first needs that.
  struct Node {
    std::size_t first;
    std::size_t count;
    std::array<double, 2> lower;
    std::array<double, 2> upper;
    double least_start;
    double lead;  // All its sources together weigh at most e^(-lead / 2).
    std::size_t children = 0;
    std::unique_ptr<Moments> moments{};

    [[nodiscard]] double half_side(std::size_t axis) const {
      return (upper[axis] - lower[axis]) / 2;
    }
    [[nodiscard]] double centre(std::size_t axis) const { return lower[axis] + half_side(axis); }
    [[nodiscard]] double squared_distance(std::array<double, 2> target) const;
  };

  // The starts are one more axis.
  double* along(std::size_t axis) { return &numbers_[axis * stride_]; }
  [[nodiscard]] Scaled sum_of(std::size_t first, std::size_t count, const double* target,
                              double shift) const;
  void add_node(std::size_t first, std::size_t count);
  void split(std::size_t number);
  void find_moments(Node& node);
  Scaled expanded(Node& node, std::array<double, 2> target);

  std::size_t count_;
  std::size_t dimensions_;
  std::size_t stride_;
  std::vector<double> numbers_;
  std::vector<Node> nodes_;
  std::vector<std::size_t> waiting_;
};

}  // namespace expsum::python
