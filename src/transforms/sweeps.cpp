#include "src/transforms/sweeps.h"

#include <algorithm>
#include <cmath>
#include <memory>

#include "src/checks.h"
#include "src/targets/sums.h"
#include "src/transforms/weights.h"

namespace expsum::detail {
namespace {

using kernels::DoubleDouble;
using kernels::kStretchPoints;

constexpr auto kOnes = [] {
  std::array<double, kStretchPoints> ones{};
  ones.fill(1);
  return ones;
}();

bool overlap(std::span<const std::byte> a, std::span<const std::byte> b) {
  return std::less()(a.data(), b.data() + b.size()) && std::less()(b.data(), a.data() + a.size());
}

void load_weights(const Weights& weights, const Line& line, std::size_t number,
                  kernels::Stretch& stretch) {
  const std::size_t first = line.starts[number].source;
  const std::size_t count = line.starts[number + 1].source - first;
  const std::uint8_t* places = line.source_places.span().data() + first;
  const double* from =
      weights.unscaled().empty() ? kOnes.data() : weights.unscaled().data() + first;
  const std::size_t turn = stretch.turn;
  const double scale = weights.scale();
  stretch.weights.fill(0);
#pragma GCC unroll 4
  for (std::size_t i = 0; i < count; ++i) {
    stretch.weights[places[i] ^ turn] = from[i] * scale;
  }
}

// Sets the sums for the sorted targets.
void sweep_both_ways(const Line& line, const Weights& weights, const Transform& transform,
                     const Poll& poll, double* sums) {
  const auto stretch = std::make_unique<kernels::Stretch>();
  const auto add = [&](const Sweep& sweep, std::size_t number) {
    line.load_gaps(number, transform.reads_gap_errors, *stretch);
    load_weights(weights, line, number, *stretch);
    poll();
    sweep(*stretch);
    const std::size_t first = line.starts[number].target;
    convolution.call<&ConvolutionEntries::add_lanes>(
        stretch.get(), line.target_places.span().data() + first,
        line.starts[number + 1].target - first, sums + first);
  };
  const std::size_t stretches = line.starts.size() - 1;
  for (std::size_t number = 0; number < stretches; ++number) {
    std::fill(sums + line.starts[number].target, sums + line.starts[number + 1].target, 0);
    add(transform.rising, number);
  }
  stretch->turn = kStretchPoints - 1;
  for (std::size_t number = transform.falling ? stretches : 0; number-- > 0;) {
    add(transform.falling, number);
  }
  if (line.targets_are_sources) {
    // Both sweeps have counted a point's own weight. And of equal points, only the last has seen
    // them all while rising.
    const std::size_t counted_twice = transform.falling ? line.starts.back().target : 0;
    const double own_share = transform.falling_at_zero;
    for (std::size_t j = 0; j < counted_twice; ++j) {
      sums[j] -= own_share * weights[j];
    }
    line.copy_to_ties(sums);
  }
}

}  // namespace

double at_no_distance(std::span<const kernels::Recurrence> groups) {
  DoubleDouble sum = 0;
  for (const kernels::Recurrence& group : groups) {
    for (const double amplitude : group.amplitude.real) {
      sum = sum + amplitude;
    }
  }
  return sum.high;
}

void run_sweeps(std::string_view caller, const TransformArrays& arrays,
                const Transform& transform) {
  const std::span<double> out = arrays.out;
  bool overlaps_input = false;
  std::visit(
      [&](const auto& points) {
        check_lengths(caller, points.sources.size(), arrays.weights.size(), points.targets.size(),
                      out.size());
        for (const auto input : {std::as_bytes(points.sources), std::as_bytes(points.targets),
                                 std::as_bytes(arrays.weights)}) {
          overlaps_input = overlaps_input || overlap(std::as_bytes(out), input);
        }
      },
      arrays.points);
  const std::unique_ptr<const Line> line =
      Line::of(caller, arrays.points, transform.targets_come_first, arrays.poll);
  const Weights weights(caller, arrays.weights, line->starts.back().source, line->source_origins,
                        transform.weight_exponent);
  const auto finished = weights.finisher(transform.exponent, transform.is_a_share);

  const bool works_in_out = line->target_origins.empty() && !overlaps_input;
  const Buffer<double> own(works_in_out ? 0 : out.size());
  double* sums = works_in_out ? out.data() : own.span().data();
  sweep_both_ways(*line, weights, transform, arrays.poll, sums);

  if (line->target_origins.empty()) {
    std::transform(sums, sums + out.size(), out.begin(), finished);
  }
  for (std::size_t j = 0; j < line->target_origins.size(); ++j) {
    out[line->target_origins[j]] = finished(sums[j]);
  }
}

}  // namespace expsum::detail
