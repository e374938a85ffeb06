// What both transforms share: checking the arrays, and walking along the points in both directions.
#pragma once

#include <expsum/whole_range.hpp>
#include <functional>
#include <span>
#include <string_view>

#include "src/transforms/line.h"

namespace expsum::detail {

struct TransformArrays {
  AnyPoints points;
  std::span<const double> weights;
  std::span<double> out;
  Poll poll = [] {};
};

// It is called on each stretch in turn, to set the terms at its points.
using Sweep = std::function<void(kernels::Stretch&)>;

// out = 2^exponent times the sum of the terms of both sweeps. A source at a target belongs to the
// rising sweep.
struct Transform {
  Sweep rising;
  Sweep falling;  // It may be empty.
  double falling_at_zero;
  int exponent = 0;
  int weight_exponent = 0;  // The sweeps get weights of which the largest is near 2^this.
  bool reads_gap_errors = false;
  bool targets_come_first = false;  // Then a source at a target belongs to the falling sweep.
  bool is_a_share = false;  // Whether each source truly gives between none and all of its weight.
};

// What these terms give for a weight of 1 at no distance.
double at_no_distance(std::span<const kernels::Recurrence> groups);

// Refuses bad arrays before it writes anything.
void run_sweeps(std::string_view caller, const TransformArrays& arrays, const Transform& transform);

// Those of <expsum/whole_range.hpp>, for every kind of point.
void convolve_any(const ExponentialSum& f, const TransformArrays& arrays, Side side);
void gauss_transform_any(const TransformArrays& arrays, GaussOptions options);

}  // namespace expsum::detail
