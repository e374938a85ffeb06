#include "src/transforms/sweeps.h"

#include <algorithm>
#include <cmath>
#include <memory>

#include "src/checks.h"
#include "src/targets/sums.h"
#include "src/transforms/survey.h"

namespace expsum::detail {
namespace {

using kernels::DoubleDouble;
using kernels::kStretchPoints;

constexpr int kWidestExponent = 1022;

constexpr auto kOnes = [] {
  std::array<double, kStretchPoints> ones{};
  ones.fill(1);
  return ones;
}();

bool overlap(std::span<const std::byte> a, std::span<const std::byte> b) {
  return std::less()(a.data(), b.data() + b.size()) && std::less()(b.data(), a.data() + a.size());
}

// The weights in the order of the sorted sources, and how they are scaled.
class Weights {
 public:
  Weights(std::string_view caller, std::span<const double> given, const Line& line,
          int wanted_exponent)
      : values_(given), count_(line.starts.back().source) {
    const Survey survey = given.empty() ? Survey{} : finite_survey(caller, "weights", given);
    exponent =
        std::clamp(survey.largest_exponent - wanted_exponent, -kWidestExponent, kWidestExponent);
    has_negative = survey.has_negative;
    scale_ = kernels::power_of_two<double>(-exponent);
    if (!line.source_origins.empty()) {
      sorted_ = Buffer<double>(given.size());
      for (std::size_t i = 0; i < given.size(); ++i) {
        sorted_[i] = given[line.source_origins[i]];
      }
      values_ = sorted_.span();
    }
  }

  double operator[](std::size_t i) const { return (values_.empty() ? 1 : values_[i]) * scale_; }

  void load(const Line& line, std::size_t number, kernels::Stretch& stretch) const {
    const std::size_t first = line.starts[number].source;
    const std::size_t count = line.starts[number + 1].source - first;
    const std::uint8_t* places = line.source_places.span().data() + first;
    const double* from = values_.empty() ? kOnes.data() : values_.data() + first;
    const std::size_t turn = stretch.turn;
    const double scale = scale_;
    stretch.weights.fill(0);
#pragma GCC unroll 4
    for (std::size_t i = 0; i < count; ++i) {
      stretch.weights[places[i] ^ turn] = from[i] * scale;
    }
  }

  // Of weights of one sign, to half an ULP.
  [[nodiscard]] double total() const {
    if (values_.empty()) {
      return static_cast<double>(count_) * scale_;
    }
    constexpr std::size_t kChains = 8;  // Side by side, so that the additions overlap.
    std::array<double, kChains> high{};
    std::array<double, kChains> low{};
    std::size_t i = 0;
    for (; i + kChains <= count_; i += kChains) {
      for (std::size_t k = 0; k < kChains; ++k) {
        const DoubleDouble sum = DoubleDouble::sum(high[k], values_[i + k] * scale_);
        high[k] = sum.high;
        low[k] += sum.low;
      }
    }
    DoubleDouble sum = 0;
    for (; i < count_; ++i) {
      sum = sum + (*this)[i];
    }
    for (std::size_t k = 0; k < kChains; ++k) {
      sum = sum + high[k] + low[k];
    }
    return sum.high;
  }

  int exponent;  // They are taken times 2^-this.
  bool has_negative;

 private:
  std::span<const double> values_;
  std::size_t count_;
  double scale_;
  Buffer<double> sorted_;
};

// Sets the sums for the sorted targets.
void sweep_both_ways(const Line& line, const Weights& weights, const Transform& transform,
                     double* sums) {
  const auto stretch = std::make_unique<kernels::Stretch>();
  const auto add = [&](const Sweep& sweep, std::size_t number) {
    line.load_gaps(number, transform.reads_gap_errors, *stretch);
    weights.load(line, number, *stretch);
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
        if (!arrays.weights.empty() && arrays.weights.size() != points.sources.size()) {
          refuse_lengths({caller, "sources", "weights"}, points.sources.size(),
                         arrays.weights.size());
        }
        if (out.size() != points.targets.size()) {
          refuse_lengths({caller, "targets", "out"}, points.targets.size(), out.size());
        }
        for (const auto input : {std::as_bytes(points.sources), std::as_bytes(points.targets),
                                 std::as_bytes(arrays.weights)}) {
          overlaps_input = overlaps_input || overlap(std::as_bytes(out), input);
        }
      },
      arrays.points);
  const std::unique_ptr<const Line> line = Line::of(caller, arrays.points);
  const Weights weights(caller, arrays.weights, *line, transform.weight_exponent);
  const bool is_bounded = transform.is_a_share && !weights.has_negative;
  const double least = is_bounded ? 0 : -HUGE_VAL;
  const double most = is_bounded ? weights.total() : HUGE_VAL;

  const bool works_in_out = line->target_origins.empty() && !overlaps_input;
  const Buffer<double> own(works_in_out ? 0 : out.size());
  double* sums = works_in_out ? out.data() : own.span().data();
  sweep_both_ways(*line, weights, transform, sums);

  // The power of two may lie beyond the doubles, and so comes in three factors.
  constexpr int kBeyondAnySum = 2200;
  const int exponent =
      std::clamp(transform.exponent + weights.exponent, -kBeyondAnySum, kBeyondAnySum);
  const auto third = kernels::power_of_two<double>(exponent / 3);
  const auto rest = kernels::power_of_two<double>(exponent - 2 * (exponent / 3));
  const auto finished = [=](double sum) {
    return std::min(most, std::max(least, sum)) * third * third * rest;
  };
  if (line->target_origins.empty()) {
    std::transform(sums, sums + out.size(), out.begin(), finished);
  }
  for (std::size_t j = 0; j < line->target_origins.size(); ++j) {
    out[line->target_origins[j]] = finished(sums[j]);
  }
}

}  // namespace expsum::detail
