// The sources and targets of a call in one rising order, cut into stretches, and their gaps.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string_view>
#include <variant>
#include <vector>

#include "kernels/core/double_double.h"
#include "kernels/sums/convolution_plans.h"
#include "src/transforms/buffer.h"
#include "src/transforms/poll.h"

namespace expsum::detail {

template <class Point>
struct Points {
  std::span<const Point> sources;
  std::span<const Point> targets;
};

// For numbers that neither a double nor an int64 holds, such as Python's integers. Each point is
// its rank among the different ones, and half_gaps[r] is half the way from rank r - 1 to rank r.
struct RankedPoints : Points<std::int64_t> {
  std::span<const kernels::DoubleDouble> half_gaps;
};

using AnyPoints = std::variant<Points<double>, Points<std::int64_t>, RankedPoints>;

class Line {
 public:
  // The first source and the first target of a stretch.
  struct Start {
    std::size_t source;
    std::size_t target;
  };

  // Refuses a point that is not finite. A source comes before an equal target, unless
  // `targets_first`.
  static std::unique_ptr<const Line> of(std::string_view caller, const AnyPoints& points,
                                        bool targets_first, const Poll& poll);

  virtual ~Line() = default;

  // Sets the half gaps of stretch `number`, in the direction of stretch.turn.
  virtual void load_gaps(std::size_t number, bool with_errors, kernels::Stretch& stretch) const = 0;

  // Gives equal targets the value of the last one.
  virtual void copy_to_ties(double* values) const = 0;

  // Then one point serves as a source and as a target, in half the time.
  bool targets_are_sources = false;
  // Where each point was before sorting. Empty for those that came in order.
  std::span<const std::size_t> source_origins;
  std::span<const std::size_t> target_origins;
  std::vector<Start> starts;           // The last one is the end.
  Buffer<std::uint8_t> source_places;  // Within their stretches.
  Buffer<std::uint8_t> target_places;
};

}  // namespace expsum::detail
