// What both transforms share: checking, sorting and merging the points, and walking along them.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string_view>
#include <vector>

#include "kernels/sums/convolution_plans.h"
#include "src/transforms/sort.h"

namespace expsum::detail {

struct TransformArrays {
  std::span<const double> sources;
  std::span<const double> weights;
  std::span<const double> targets;
  std::span<double> out;
};

// It is called on each stretch in turn, to set the terms at its points.
using Sweep = std::function<void(kernels::Stretch&)>;

// out = 2^exponent times the sum of the terms of both sweeps, but at least `least`. A source at a
// target belongs to the rising sweep.
struct Transform {
  Sweep rising;
  Sweep falling;           // It may be empty.
  double falling_at_zero;  // What it gives for a weight of 1 at no distance.
  int exponent;
  double least;
};

class Sweeps {
 public:
  // Refuses bad arrays.
  Sweeps(std::string_view caller, const TransformArrays& arrays);

  [[nodiscard]] bool has_negative_weight() const { return has_negative_weight_; }

  void run(const Transform& transform) const;

 private:
  // The first source and the first target of a stretch.
  struct Start {
    std::size_t source;
    std::size_t target;
  };

  void merge();
  void pair_up();
  void settle_pairs(double own_share, double* sums) const;
  void load(std::size_t number, kernels::Stretch& stretch) const;

  std::span<double> out_;
  Sorted sorted_sources_;  // These three stay empty for what came in order.
  Sorted sorted_targets_;
  Buffer<double> sorted_weights_;
  std::span<const double> sources_;
  std::span<const double> weights_;
  std::span<const double> targets_;
  std::span<const std::size_t> target_origins_;
  bool are_the_same_ =
      false;  // Then one point serves as a source and as a target, in half the time.
  bool works_in_out_ = false;
  bool has_negative_weight_ = false;
  int weight_exponent_ =
      0;  // The weights are taken times 2^-this, which brings the largest near 1.

  std::vector<Start> starts_;
  Buffer<std::uint8_t> source_places_;  // Within their stretches.
  Buffer<std::uint8_t> target_places_;
};

}  // namespace expsum::detail
