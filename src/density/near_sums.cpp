// The targets are halved again and again. Each group keeps only the sources that count at one of
// its targets, and passes those on to its halves. It is done once it has few pairs, or its sources
// fit into few enough of the cells of cells.h.
//
// The ratio of two terms is the exponential of a linear function of the target. So its largest
// value in a box is known exactly, and a source is dropped if it is everywhere negligible beside
// the one that leads at the centre. That holds however the weights vary.
//
// The boxes are turned to the main axis of the sources. Where those lie along a line or a curve, a
// box can then be long in the other direction, and so each source meets few groups.

#include "src/density/near_sums.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>
#include <vector>

#include "kernels/sums/plane_plans.h"

namespace expsum::detail::density {
namespace {

// Times, in that of one pair.
constexpr double kTimeOfAMoment = 40;  // For each source.
constexpr double kTimeOfASeries = 20;  // For each target and cell.
constexpr std::size_t kFewTargets = 24;
constexpr std::size_t kFewSources = 96;

// The direction in which a sample of the sources spreads most.
Frame main_axis(const Cloud& cloud, std::size_t count) {
  const double* xs = cloud.along(0);
  const double* ys = cloud.along(1);
  const std::size_t step = count / 256 + 1;
  Point mean = {0, 0};
  double samples = 0;
  for (std::size_t i = 0; i < count; i += step, ++samples) {
    mean = {mean[0] + xs[i], mean[1] + ys[i]};
  }
  double gap = 0;    // Σ x² - y²
  double cross = 0;  // Σ 2xy
  for (std::size_t i = 0; i < count; i += step) {
    const double x = xs[i] - mean[0] / samples;
    const double y = ys[i] - mean[1] / samples;
    gap += x * x - y * y;
    cross += 2 * x * y;
  }
  const double sum = std::sqrt(gap * gap + cross * cross) + std::abs(gap);
  const Point axis = gap >= 0 ? Point{sum, cross} : Point{cross, sum};
  const double length = std::sqrt(axis[0] * axis[0] + axis[1] * axis[1]);
  return length > 1e-100 && length < 1e100 ? Frame{axis[0] / length, axis[1] / length} : Frame{};
}

// The source with the largest term at some point, and its r there.
struct Lead {
  Point place;
  double start;
  double r;
};

struct Group {
  std::span<Target> targets;
  std::size_t sources;  // They are the first so many.
  Lead lead{};
};

class Halving {
 public:
  Halving(Cloud& sources, Group all) : cloud_(sources), waiting_{all} {}

  void run(const Poll& poll) {
    while (!waiting_.empty()) {
      const Group group = waiting_.back();
      waiting_.pop_back();
      poll();
      take(group, poll);
    }
  }

 private:
  void take(Group group, const Poll& poll) {
    if (group.targets.size() <= 4 || group.sources <= kFewSources) {
      return sum_pairs(group, poll);
    }
    Boxes boxes;
    boxes.frame = main_axis(cloud_, group.sources);
    boxes.surround(group.targets);
    const Lead lead = group.lead = lead_at(boxes.centre, group.sources);
    group.sources = keep_those_that_count(boxes, lead, group.sources);
    if (group.targets.size() <= kFewTargets || group.sources <= kFewSources) {
      return sum_pairs(group, poll);
    }
    boxes.surround(cloud_, group.sources, lead.place);

    // Halving would save half of the series, and up to double the moments.
    const auto targets = static_cast<double>(group.targets.size());
    const auto sources = static_cast<double>(group.sources);
    const double series = kTimeOfASeries * boxes.cells(0) * boxes.cells(1) * targets;
    const double moments = kTimeOfAMoment * sources;
    // In a longer box, the exponents would round more than those of single pairs.
    const double longest = std::max(boxes.half[0], boxes.half[1]);
    const bool is_short = longest <= 500 + std::sqrt(lead.r) / 8 && lead.r < kernels::kFarthest / 4;
    const bool is_one_cell = boxes.cells(0) * boxes.cells(1) == 1;
    if (is_short && (series <= 2 * moments || is_one_cell)) {
      return series + moments < targets * sources
                 ? cells_.find_sums(cloud_, group.sources, boxes, group.targets, poll)
                 : sum_pairs(group, poll);
    }
    const bool is_second = is_short ? boxes.cells(1) > boxes.cells(0) : boxes.half[1] == longest;
    halve(group, boxes, is_second ? 1 : 0);
  }

  void halve(Group group, const Boxes& boxes, std::size_t axis) {
    std::size_t lower = 0;
    for (Target& target : group.targets) {  // Without a branch on the points.
      const bool is_lower = boxes.frame.way(boxes.centre, target.place)[axis] < 0;
      std::swap(target, group.targets[lower]);
      lower += static_cast<std::size_t>(is_lower);
    }
    if (lower == 0 || lower == group.targets.size()) {  // They differ by rounding at most.
      lower = group.targets.size() / 2;
    }
    waiting_.push_back({group.targets.first(lower), group.sources, group.lead});
    waiting_.push_back({group.targets.subspan(lower), group.sources, group.lead});
  }

  void sum_pairs(Group group, const Poll& poll) const {
    for (Target& target : group.targets) {
      if (group.sources > 1000) {
        poll();
      }
      const double guess = std::min(
          group.lead.start + squared_distance(target.place, group.lead.place), kernels::kFarthest);
      target.sum = cloud_.sum_at(target.place.data(), group.sources, guess);
    }
  }

  [[nodiscard]] Lead lead_at(Point centre, std::size_t count) const {
    const double* xs = cloud_.along(0);
    const double* ys = cloud_.along(1);
    const double* starts = cloud_.starts();
    Lead lead = {{xs[0], ys[0]}, starts[0], HUGE_VAL};
    for (std::size_t i = 0; i < count; ++i) {
      if (const double r = starts[i] + squared_distance(centre, {xs[i], ys[i]}); r < lead.r) {
        lead = {{xs[i], ys[i]}, starts[i], r};
      }
    }
    return lead;
  }

  // Moves them to the front, and counts them. The others come to less than 2e-9 of the lead.
  std::size_t keep_those_that_count(const Boxes& boxes, Lead lead, std::size_t count) {
    constexpr double kForRounding = 1 + 0x1p-48;
    const double most = 2 * (20 + 0.7 * static_cast<double>(std::bit_width(count))) + lead.r;
    const double* xs = cloud_.along(0);
    const double* ys = cloud_.along(1);
    const double* starts = cloud_.starts();
    const Boxes box = boxes;
    excesses_.resize(std::max(excesses_.size(), count));
    double* excesses = excesses_.data();
    for (std::size_t i = 0; i < count; ++i) {
      const Point way = box.frame.way(lead.place, {xs[i], ys[i]});
      const double gain = 2 * (box.half[0] * std::abs(way[0]) + box.half[1] * std::abs(way[1]));
      excesses[i] =
          starts[i] + squared_distance(box.centre, {xs[i], ys[i]}) - (most + gain) * kForRounding;
    }
    // Those that drop out trade places with later ones that stay. No branch is on the points.
    places_.resize(excesses_.size() + 1);
    std::size_t* dropped = places_.data();
    std::size_t found = 0;
    for (std::size_t i = 0; i < count; ++i) {
      dropped[found] = i;
      found += static_cast<std::size_t>(excesses[i] > 0);
    }
    const std::size_t kept = count - found;
    const auto trades =
        static_cast<std::size_t>(std::lower_bound(dropped, dropped + found, kept) - dropped);
    std::size_t* staying = dropped + trades;
    for (std::size_t i = kept, k = 0; k < trades; ++i) {
      staying[k] = i;
      k += static_cast<std::size_t>(!(excesses[i] > 0));
    }
    for (double* numbers : {cloud_.along(0), cloud_.along(1), cloud_.starts()}) {
      for (std::size_t k = 0; k < trades; ++k) {
        std::swap(numbers[dropped[k]], numbers[staying[k]]);
      }
    }
    return kept;
  }

  Cloud& cloud_;
  std::vector<Group> waiting_;  // A group reorders only its own sources, which its parent kept too.
  std::vector<double> excesses_;
  std::vector<std::size_t> places_;
  Cells cells_;
};

}  // namespace

void find_near_sums(Cloud& sources, std::span<Target> targets, const Poll& poll) {
  Halving(sources, {targets, sources.size()}).run(poll);
}

}  // namespace expsum::detail::density
