#include "src/transforms/line.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <functional>
#include <numeric>

#include "src/transforms/sort.h"
#include "src/transforms/survey.h"

namespace expsum::detail {
namespace {

using kernels::DoubleDouble;
using kernels::kStretchPoints;

// Points in order are finite if their ends are.
bool is_in_order(std::string_view caller, const char* name, std::span<const double> points) {
  const auto breaks_order = [](double a, double b) { return !std::islessequal(a, b); };
  const bool in_order =
      std::adjacent_find(points.begin(), points.end(), breaks_order) == points.end();
  if (!in_order ||
      (!points.empty() && !(std::isfinite(points.front()) && std::isfinite(points.back())))) {
    finite_survey(caller, name, points);
  }
  return in_order;
}

bool is_in_order(std::string_view /*caller*/, const char* /*name*/,
                 std::span<const std::int64_t> points) {
  return std::is_sorted(points.begin(), points.end());
}

// Half of a gap cannot overflow. These are exact, but for the last bit of a subnormal point.
DoubleDouble half_gap(double lower, double upper) {
  return DoubleDouble::sum(upper * 0.5, lower * -0.5);
}

DoubleDouble half_gap(std::int64_t lower, std::int64_t upper) {
  const std::uint64_t gap = static_cast<std::uint64_t>(upper) - static_cast<std::uint64_t>(lower);
  return DoubleDouble::sum(static_cast<std::uint32_t>(gap >> 32) * 0x1p31,
                           static_cast<std::uint32_t>(gap) * 0.5);
}

template <class Point>
class LineOf : public Line {
 public:
  LineOf(std::string_view caller, Points<Point> points, bool targets_first, const Poll& poll,
         std::span<const DoubleDouble> half_gaps_by_rank = {})
      : sources_(points.sources), targets_(points.targets), by_rank_(half_gaps_by_rank) {
    targets_are_sources =
        !targets_first && !sources_.empty() && targets_.size() == sources_.size() &&
        (targets_.data() == sources_.data() ||
         std::memcmp(targets_.data(), sources_.data(), sources_.size_bytes()) == 0);
    const bool sources_in_order = is_in_order(caller, "sources", sources_);
    const bool targets_in_order = targets_are_sources || is_in_order(caller, "targets", targets_);
    if (!sources_in_order) {
      sorted_sources_ = sorted(sources_, poll);
      sources_ = sorted_sources_.points.span();
      source_origins = sorted_sources_.origins.span();
    }
    if (targets_are_sources) {
      targets_ = sources_;
      target_origins = source_origins;
    } else if (!targets_in_order) {
      sorted_targets_ = sorted(targets_, poll);
      targets_ = sorted_targets_.points.span();
      target_origins = sorted_targets_.origins.span();
    }
    source_places = Buffer<std::uint8_t>(sources_.size());
    target_places = Buffer<std::uint8_t>(targets_.size());
    targets_are_sources ? pair_up() : targets_first ? merge(std::less()) : merge(std::less_equal());
    starts.push_back({sources_.size(), targets_.size()});
  }

  void load_gaps(std::size_t number, bool with_errors, kernels::Stretch& stretch) const override {
    const auto along = points_along(number, stretch.turn);
    const Point* lower = &along[stretch.turn == 0 ? 0 : 1];
    const Point* upper = &along[stretch.turn == 0 ? 1 : 0];
    const auto set = [&stretch](std::size_t i, DoubleDouble half) {
      stretch.half_gaps[i] = half.high;
      stretch.half_gap_errors[i] = half.low;
    };
    if (std::is_integral_v<Point> && !by_rank_.empty()) {
      for (std::size_t i = 0; i < kStretchPoints; ++i) {
        set(i, lower[i] == upper[i] ? 0 : by_rank_[static_cast<std::size_t>(upper[i])]);
      }
    } else if (with_errors) {
      for (std::size_t i = 0; i < kStretchPoints; ++i) {
        set(i, half_gap(lower[i], upper[i]));
      }
    } else {
      for (std::size_t i = 0; i < kStretchPoints; ++i) {
        stretch.half_gaps[i] = half_gap(lower[i], upper[i]).high;
      }
    }
  }

  void copy_to_ties(double* values) const override {
    for (std::size_t j = targets_.size(); j-- > 1;) {
      values[j - 1] = targets_[j - 1] == targets_[j] ? values[j] : values[j - 1];
    }
  }

 private:
  // The points of a stretch as a sweep meets them, after the one that it met before.
  [[nodiscard]] std::array<Point, kStretchPoints + 1> points_along(std::size_t number,
                                                                   std::size_t turn) const {
    const auto [first_source, first_target] = starts[number];
    const std::size_t sources = starts[number + 1].source - first_source;
    const std::size_t targets = targets_are_sources ? 0 : starts[number + 1].target - first_target;
    std::array<Point, kStretchPoints + 1> along;
    const auto spread = [&](const Buffer<std::uint8_t>& places, std::span<const Point> from,
                            std::size_t first, std::size_t count) {
#pragma GCC unroll 4
      for (std::size_t i = first; i < first + count; ++i) {
        along[1 + (places[i] ^ turn)] = from[i];
      }
    };
    spread(source_places, sources_, first_source, sources);
    spread(target_places, targets_, first_target, targets);
    for (std::size_t place = sources + targets; place < kStretchPoints; ++place) {
      along[1 + (place ^ turn)] = along[1 + ((sources + targets - 1) ^ turn)];
    }
    along[0] = turn == 0 ? last_before(starts[number], along[1])
                         : first_from(starts[number + 1], along[1]);
    return along;
  }

  [[nodiscard]] Point last_before(Start start, Point if_none) const {
    if (start.source == 0) {
      return start.target == 0 ? if_none : targets_[start.target - 1];
    }
    const Point source = sources_[start.source - 1];
    return start.target == 0 ? source : std::max(source, targets_[start.target - 1]);
  }

  [[nodiscard]] Point first_from(Start start, Point if_none) const {
    if (start.source == sources_.size()) {
      return start.target == targets_.size() ? if_none : targets_[start.target];
    }
    const Point source = sources_[start.source];
    return start.target == targets_.size() ? source : std::min(source, targets_[start.target]);
  }

  void pair_up() {
    for (std::size_t i = 0; i < sources_.size(); i += kStretchPoints) {
      starts.push_back({i, i});
      const std::size_t count = std::min(kStretchPoints, sources_.size() - i);
      std::iota(&source_places[i], &source_places[i] + count, 0);
      std::iota(&target_places[i], &target_places[i] + count, 0);
    }
  }

  // Without a branch on the points, which would be mispredicted half of the time.
  template <class ComesBefore>
  void merge(ComesBefore comes_before) {
    const std::size_t n = sources_.size();
    const std::size_t m = targets_.size();
    const Point* sources = sources_.data();
    const Point* targets = targets_.data();
    std::uint8_t* of_sources = source_places.span().data();
    std::uint8_t* of_targets = target_places.span().data();
    starts.reserve((n + m) / kStretchPoints + 2);
    std::size_t i = 0;
    std::size_t j = 0;
    while (i + j < n + m) {
      starts.push_back({i, j});
      const std::size_t count = std::min(kStretchPoints, n + m - i - j);
      std::size_t place = 0;
      while (place < count && i < n && j < m) {
#pragma GCC unroll 4
        for (const std::size_t end = place + std::min({count - place, n - i, m - j}); place != end;
             ++place) {
          of_sources[i] = of_targets[j] = static_cast<std::uint8_t>(place);
          const bool is_source = comes_before(sources[i], targets[j]);
          i += static_cast<std::size_t>(is_source);
          j += static_cast<std::size_t>(!is_source);
        }
      }
      for (; place < count; ++place) {
        (i < n ? of_sources[i++] : of_targets[j++]) = static_cast<std::uint8_t>(place);
      }
    }
  }

  std::span<const Point> sources_;
  std::span<const Point> targets_;
  std::span<const DoubleDouble> by_rank_;
  Sorted<Point> sorted_sources_;
  Sorted<Point> sorted_targets_;
};

}  // namespace

std::unique_ptr<const Line> Line::of(std::string_view caller, const AnyPoints& points,
                                     bool targets_first, const Poll& poll) {
  if (const auto* reals = std::get_if<Points<double>>(&points)) {
    return std::make_unique<LineOf<double>>(caller, *reals, targets_first, poll);
  }
  if (const auto* ranks = std::get_if<RankedPoints>(&points)) {
    return std::make_unique<LineOf<std::int64_t>>(caller, *ranks, targets_first, poll,
                                                  ranks->half_gaps);
  }
  return std::make_unique<LineOf<std::int64_t>>(caller, std::get<Points<std::int64_t>>(points),
                                                targets_first, poll);
}

}  // namespace expsum::detail
