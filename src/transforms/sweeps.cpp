#include "src/transforms/sweeps.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <memory>
#include <numeric>
#include <string>

#include "src/checks.h"
#include "src/targets/sums.h"

namespace expsum::detail {
namespace {

using kernels::kStretchPoints;

constexpr int kWidestExponent = 1022;

constexpr auto kOnes = [] {
  std::array<double, kStretchPoints> ones{};
  ones.fill(1);
  return ones;
}();

// What one pass over an array finds.
struct Survey {
  std::uint64_t largest_size = 0;  // As bits.
  bool has_negative = false;
};

Survey finite_survey(std::string_view caller, const char* name, std::span<const double> values) {
  constexpr std::uint64_t kSize = kernels::kMagnitudeMask<double>;
  constexpr std::uint64_t kInfinity = kernels::kInfinityBits<double>;
  std::uint64_t largest_size = 0;
  std::uint64_t largest = 0;
  for (const double value : values) {
    largest_size = std::max(largest_size, std::bit_cast<std::uint64_t>(value) & kSize);
    largest = std::max(largest, std::bit_cast<std::uint64_t>(value));
  }
  const std::size_t suspects = largest_size >= kInfinity ? values.size() : 0;
  for (std::size_t i = 0; i < suspects; ++i) {
    if ((std::bit_cast<std::uint64_t>(values[i]) & kSize) >= kInfinity) {
      refuse(caller, name + ("[" + std::to_string(i) + "]"), "finite", values[i]);
    }
  }
  return {largest_size, largest > kSize + 1};
}

// Refuses a point that is not finite. Points in order are finite if their ends are.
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

bool overlap(std::span<const double> a, std::span<const double> b) {
  return std::less()(a.data(), b.data() + b.size()) && std::less()(b.data(), a.data() + a.size());
}

}  // namespace

Sweeps::Sweeps(std::string_view caller, const TransformArrays& arrays)
    : out_(arrays.out),
      sources_(arrays.sources),
      weights_(arrays.weights),
      targets_(arrays.targets) {
  if (!weights_.empty() && weights_.size() != sources_.size()) {
    refuse_lengths({caller, "sources", "weights"}, sources_.size(), weights_.size());
  }
  if (out_.size() != targets_.size()) {
    refuse_lengths({caller, "targets", "out"}, targets_.size(), out_.size());
  }
  are_the_same_ = !sources_.empty() && targets_.size() == sources_.size() &&
                  (targets_.data() == sources_.data() ||
                   std::memcmp(targets_.data(), sources_.data(), sources_.size_bytes()) == 0);
  const bool sources_in_order = is_in_order(caller, "sources", sources_);
  const bool targets_in_order = are_the_same_ || is_in_order(caller, "targets", targets_);
  if (!weights_.empty()) {
    const Survey survey = finite_survey(caller, "weights", weights_);
    const auto field = static_cast<int>(survey.largest_size >> kernels::kFractionBits<double>);
    weight_exponent_ = std::clamp(field - 1023, -kWidestExponent, kWidestExponent);
    has_negative_weight_ = survey.has_negative;
  }

  if (!sources_in_order) {
    sorted_sources_ = sorted(sources_);
    sources_ = sorted_sources_.points.span();
    sorted_weights_ = Buffer<double>(weights_.size());
    for (std::size_t i = 0; i < weights_.size(); ++i) {
      sorted_weights_[i] = weights_[sorted_sources_.origins[i]];
    }
    weights_ = sorted_weights_.span();
  }
  if (are_the_same_) {
    targets_ = sources_;
    target_origins_ = sorted_sources_.origins.span();
  } else if (!targets_in_order) {
    sorted_targets_ = sorted(targets_);
    targets_ = sorted_targets_.points.span();
    target_origins_ = sorted_targets_.origins.span();
  }
  works_in_out_ = target_origins_.empty() && !overlap(out_, sources_) && !overlap(out_, weights_) &&
                  !overlap(out_, targets_);
  source_places_ = Buffer<std::uint8_t>(sources_.size());
  target_places_ = Buffer<std::uint8_t>(targets_.size());
  are_the_same_ ? pair_up() : merge();
  starts_.push_back({sources_.size(), targets_.size()});
}

void Sweeps::pair_up() {
  for (std::size_t i = 0; i < sources_.size(); i += kStretchPoints) {
    starts_.push_back({i, i});
    const std::size_t count = std::min(kStretchPoints, sources_.size() - i);
    std::iota(&source_places_[i], &source_places_[i] + count, 0);
    std::iota(&target_places_[i], &target_places_[i] + count, 0);
  }
}

// Both sweeps have counted a point's own weight. And of equal points, only the last has seen them
// all while rising.
void Sweeps::settle_pairs(double own_share, double* sums) const {
  const auto scale = kernels::power_of_two<double>(-weight_exponent_);
  for (std::size_t j = targets_.size(); j-- > 0;) {
    const bool is_tied = j + 1 < targets_.size() && targets_[j] == targets_[j + 1];
    sums[j] =
        is_tied ? sums[j + 1] : sums[j] - own_share * (weights_.empty() ? 1 : weights_[j] * scale);
  }
}

// Without a branch on the points, which would be mispredicted half of the time.
void Sweeps::merge() {
  const std::size_t n = sources_.size();
  const std::size_t m = targets_.size();
  const double* sources = sources_.data();
  const double* targets = targets_.data();
  std::uint8_t* source_places = source_places_.span().data();
  std::uint8_t* target_places = target_places_.span().data();
  starts_.reserve((n + m) / kStretchPoints + 2);
  std::size_t i = 0;
  std::size_t j = 0;
  while (i + j < n + m) {
    starts_.push_back({i, j});
    const std::size_t count = std::min(kStretchPoints, n + m - i - j);
    std::size_t place = 0;
    while (place < count && i < n && j < m) {
#pragma GCC unroll 4
      for (const std::size_t end = place + std::min({count - place, n - i, m - j}); place != end;
           ++place) {
        source_places[i] = target_places[j] = static_cast<std::uint8_t>(place);
        const bool is_source = sources[i] <= targets[j];
        i += static_cast<std::size_t>(is_source);
        j += static_cast<std::size_t>(!is_source);
      }
    }
    for (; place < count; ++place) {
      (i < n ? source_places[i++] : target_places[j++]) = static_cast<std::uint8_t>(place);
    }
  }
}

// Lays out stretch `number`, after the one that `stretch` holds.
void Sweeps::load(std::size_t number, kernels::Stretch& stretch) const {
  const auto [first_source, first_target] = starts_[number];
  const std::size_t sources = starts_[number + 1].source - first_source;
  const std::size_t targets = are_the_same_ ? 0 : starts_[number + 1].target - first_target;
  const std::size_t turn = stretch.turn;
  double* halves = &stretch.halves[1];
  stretch.halves.front() = stretch.halves.back();
  const auto spread = [turn](double* to, const std::uint8_t* places, const double* from,
                             std::size_t count, double factor) {
#pragma GCC unroll 4
    for (std::size_t i = 0; i < count; ++i) {
      to[places[i] ^ turn] = from[i] * factor;
    }
  };
  const std::uint8_t* source_places = source_places_.span().data() + first_source;
  spread(halves, source_places, sources_.data() + first_source, sources, 0.5);
  spread(halves, target_places_.span().data() + first_target, targets_.data() + first_target,
         targets, 0.5);
  for (std::size_t place = sources + targets; place < kStretchPoints; ++place) {
    halves[place ^ turn] = halves[(sources + targets - 1) ^ turn];
  }
  stretch.weights.fill(0);
  spread(stretch.weights.data(), source_places,
         weights_.empty() ? kOnes.data() : weights_.data() + first_source, sources,
         kernels::power_of_two<double>(-weight_exponent_));
}

void Sweeps::run(const Transform& transform) const {
  const Buffer<double> own(works_in_out_ ? 0 : out_.size());
  double* sums = works_in_out_ ? out_.data() : own.span().data();
  const auto stretch = std::make_unique<kernels::Stretch>();
  const auto add = [&](const Sweep& sweep, std::size_t number) {
    load(number, *stretch);
    sweep(*stretch);
    const std::size_t first = starts_[number].target;
    convolution.call<&ConvolutionEntries::add_lanes>(
        stretch.get(), target_places_.span().data() + first, starts_[number + 1].target - first,
        sums + first);
  };
  const std::size_t stretches = starts_.size() - 1;
  for (std::size_t number = 0; number < stretches; ++number) {
    std::fill(sums + starts_[number].target, sums + starts_[number + 1].target, 0);
    add(transform.rising, number);
  }
  stretch->turn = kStretchPoints - 1;
  for (std::size_t number = transform.falling ? stretches : 0; number-- > 0;) {
    add(transform.falling, number);
  }
  if (are_the_same_) {
    settle_pairs(transform.falling ? transform.falling_at_zero : 0, sums);
  }

  const int exponent =
      std::clamp(transform.exponent + weight_exponent_, -2 * kWidestExponent, 2 * kWidestExponent);
  const auto first = kernels::power_of_two<double>(exponent / 2);
  const auto second = kernels::power_of_two<double>(exponent - exponent / 2);
  const auto finished = [=, least = transform.least](double sum) {
    return std::max(least, sum * first * second);
  };
  if (target_origins_.empty()) {
    std::transform(sums, sums + out_.size(), out_.begin(), finished);
  }
  for (std::size_t j = 0; j < target_origins_.size(); ++j) {
    out_[target_origins_[j]] = finished(sums[j]);
  }
}

}  // namespace expsum::detail
