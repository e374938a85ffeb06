// The targets are walked column by column and box by box, and each box meets the sources within
// reach. Where those make few pairs they are summed directly, and else through the expansions.

#include "src/transforms/plane.h"

#include <cstring>
#include <map>
#include <optional>

#include "src/fits/gaussian.h"
#include "src/sums/model.h"
#include "src/transforms/expansions.h"

namespace expsum::detail {
namespace {

class PlaneWalk {
 public:
  PlaneWalk(const BoxPlan& plan, const Boxes& sources, const Weights& weights, const Boxes& targets)
      : plan_(plan), sources_(sources), weights_(weights), targets_(targets) {}

  // Sets the sums for the sorted targets.
  void run(double* sums, const Poll& poll) {
    Window columns = {0, 0, sources_.columns.size() - 1};
    for (std::size_t column = 0; column + 1 < targets_.columns.size(); ++column) {
      const double x = targets_.columns[column].corner;
      start_column(columns, x);
      for (std::size_t box = targets_.columns[column].first;
           box < targets_.columns[column + 1].first; ++box) {
        poll();
        sum_box(targets_.points_in(box), {x, targets_.boxes[box].corner},
                sums + targets_.boxes[box].first);
      }
    }
  }

 private:
  using Matrix = kernels::Matrix;

  // The columns or boxes within reach, which only ever move on towards `limit`.
  struct Window {
    std::size_t begin;
    std::size_t end;
    std::size_t limit;
    double x = 0;  // Of a column.
  };

  // Half of the way, which cannot overflow.
  [[nodiscard]] static double half_way(double from, double to) { return to * 0.5 - from * 0.5; }

  [[nodiscard]] int offset(double from, double to) const {
    return static_cast<int>((to - from) / plan_.side);
  }

  void move(Window& window, const std::vector<Boxes::Start>& starts, double corner) const {
    while (window.end < window.limit &&
           half_way(corner, starts[window.end].corner) <= half_reach_) {
      ++window.end;
    }
    while (window.begin < window.end &&
           half_way(starts[window.begin].corner, corner) > half_reach_) {
      ++window.begin;
    }
  }

  void start_column(Window& columns, double x) {
    move(columns, sources_.columns, x);
    moments_.erase(moments_.begin(), moments_.lower_bound(sources_.columns[columns.begin].first));
    strips_.clear();
    near_.clear();
    for (std::size_t k = columns.begin; k < columns.end; ++k) {
      const auto [corner, first] = sources_.columns[k];
      near_.push_back({first, first, sources_.columns[k + 1].first, corner});
    }
  }

  void sum_box(std::span<const PlanePoint> points, PlanePoint corner, double* sums) {
    std::size_t count = 0;
    for (Window& boxes : near_) {
      move(boxes, sources_.boxes, corner[1]);
      count += sources_.boxes[boxes.end].first - sources_.boxes[boxes.begin].first;
    }
    // Times, in that of one pair. A box takes about three products of matrices for each row in
    // reach.
    constexpr double kProductsInAPair = 24;
    const double for_a_target = static_cast<double>(plan_.order * plan_.order) / kProductsInAPair;
    const double for_the_box =
        for_a_target * static_cast<double>(plan_.order) * 3 * (2 * plan_.reach + 1);
    if (count == 0) {
      std::fill_n(sums, points.size(), 0);
    } else if (static_cast<double>(points.size()) * (static_cast<double>(count) - for_a_target) <
               for_the_box) {
      sum_pairs(points, corner, count, sums);
    } else {
      sum_expansions(points, corner, sums);
    }
  }

  void sum_pairs(std::span<const PlanePoint> points, PlanePoint corner, std::size_t count,
                 double* sums) {
    const auto scaled = [&](PlanePoint point) {
      return PlanePoint{(point[0] - corner[0]) * plan_.per_deviation,
                        (point[1] - corner[1]) * plan_.per_deviation};
    };
    if (gathered_.size() < 3 * (count + kernels::kDirectLanes)) {
      gathered_.resize(6 * (count + kernels::kDirectLanes));
    }
    const std::size_t stride = gathered_.size() / 3;
    double* to = gathered_.data();
    for (const Window& boxes : near_) {
      for (std::size_t i = sources_.boxes[boxes.begin].first; i < sources_.boxes[boxes.end].first;
           ++i, ++to) {
        const auto [x, y] = scaled(sources_.points[i]);
        to[0] = x;
        to[stride] = y;
        to[2 * stride] = weights_[i];
      }
    }
    const kernels::DirectSources near = {gathered_.data(),       stride, 2, count,
                                         &gathered_[2 * stride], nullptr};
    for (const PlanePoint point : points) {
      *sums++ = plane.call<&PlaneEntries::sum_directly>(&near, scaled(point).data(), 0.0).sum;
    }
  }

  void sum_expansions(std::span<const PlanePoint> points, PlanePoint corner, double* sums) {
    if (!expansions_) {
      expansions_ = std::make_unique<Expansions>(plan_);
    }
    std::erase_if(
        strips_, [&](const auto& strip) { return half_way(strip.first, corner[1]) > half_reach_; });
    const double last_done = strips_.empty() ? -HUGE_VAL : strips_.rbegin()->first;
    for (const Window& boxes : near_) {
      for (std::size_t box = boxes.begin; box < boxes.end; ++box) {
        if (const double y = sources_.boxes[box].corner; y > last_done) {
          std::unique_ptr<Matrix>& moments = moments_[box];
          if (!moments) {
            moments = expansions_->moments_of(sources_.points_in(box), {boxes.x, y}, weights_,
                                              sources_.boxes[box].first);
          }
          expansions_->add_along_x(*moments, offset(corner[0], boxes.x), strips_[y]);
        }
      }
    }
    Matrix coefficients{};
    for (const auto& [y, strip] : strips_) {
      expansions_->add_along_y(strip, offset(corner[1], y), coefficients);
    }
    expansions_->evaluate(coefficients, points, corner, sums);
  }

  const BoxPlan plan_;
  const double half_reach_ = plan_.reach * plan_.side / 2;
  const Boxes& sources_;
  const Weights& weights_;
  const Boxes& targets_;
  std::vector<Window> near_;  // One for each column in reach.
  std::vector<double> gathered_;
  std::unique_ptr<Expansions> expansions_;
  std::map<std::size_t, std::unique_ptr<Matrix>> moments_;  // By box.
  std::map<double, Matrix> strips_;  // By y: the boxes of that row, carried to the targets' column.
};

}  // namespace

void transform_plane(Points<PlanePoint> points, std::span<const double> given_weights,
                     std::span<double> out, GaussOptions options, const Poll& poll) {
  constexpr std::string_view kCaller = "gauss_transform";
  check_positive(kCaller, "variance", options.variance);
  check_gaussian_tolerance(kCaller, options.tolerance);
  if (options.cumulative) {
    refuse(kCaller, "cumulative is for points on a line, not in the plane");
  }
  const auto [from, to] = points;
  check_lengths(kCaller, from.size(), given_weights.size(), to.size(), out.size());
  for (const auto& [name, each] : {std::pair("sources", from), std::pair("targets", to)}) {
    finite_survey(kCaller, name, {reinterpret_cast<const double*>(each.data()), 2 * each.size()},
                  2);
  }
  const bool are_the_same =
      from.size() == to.size() &&
      (from.empty() || std::memcmp(from.data(), to.data(), from.size_bytes()) == 0);
  rounding_to_nearest([&] {
    const BoxPlan plan(options.variance, options.tolerance);
    const Boxes sources(points.sources, plan.side, poll);
    const auto other = are_the_same
                           ? std::nullopt
                           : std::optional<Boxes>(std::in_place, points.targets, plan.side, poll);
    const Boxes& targets = other ? *other : sources;
    const Weights weights(kCaller, given_weights, points.sources.size(), sources.origins.span(), 0);
    const Buffer<double> sums(out.size());
    PlaneWalk(plan, sources, weights, targets).run(sums.span().data(), poll);
    const auto finished = weights.finisher(0, true);
    for (std::size_t j = 0; j < out.size(); ++j) {
      out[targets.origins[j]] = finished(sums[j]);
    }
  });
}

void gauss_transform_plane(std::span<const PlanePoint> sources, std::span<const double> weights,
                           std::span<const PlanePoint> targets, std::span<double> out,
                           GaussOptions options) {
  transform_plane({sources, targets}, weights, out, options, [] {});
}

}  // namespace expsum::detail
