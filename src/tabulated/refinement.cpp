// Makes a table: cuts the range into stretches, and halves each until its piece passes.
//
// A stretch that keeps failing has a cause, which decides what happens:
// - At an *anchor*, which is an end, a break or 0, f may be singular. The halving goes on, if need
//   be down to single doubles. Elsewhere a stretch of a few doubles that fails has a jump or a
//   pole.
// - Where halving gains little, a *probe* tries a thousandth of the stretch. If that is no better,
//   f is noisy. Noise is let pass where it is small against the size of f nearby, as beside a root.

#include "kernels/simd/rounding.h"
#include "src/checks.h"
#include "src/tabulated/tails.h"
#include "src/tabulated/trials.h"

namespace expsum::detail {
namespace {

// The first stretches decide how narrow a feature is still seen.
constexpr double kFirstStretches = 128;
constexpr std::size_t kNearbyStretches = 8;  // On each side.
// Where f underflows in steps, the size nearby counts as this.
constexpr double kLeastNearby = 1e-270;

constexpr Key kFewDoubles = 32;
constexpr Key kDoublesBesideAnAnchor = 1 << 14;
constexpr std::size_t kProbesForNoise = 16;

// f at the first and last double of a piece, and how much it may differ at the next.
struct Edges {
  Key start;
  double first;
  double last;
  double slack;
};

class Refinement {
 public:
  explicit Refinement(const TableProblem& problem)
      : problem_(problem), contents_{problem.lo, problem.hi, problem.tolerances, 0} {
    for (const double x : problem.breaks) {
      singles_.push_back(key_of(x));
    }
    // So that the ends have exactly the values of f. Any piece has that at 0.
    for (const double x : {problem.lo, problem.hi}) {
      if (std::isfinite(x) && x != 0) {
        singles_.push_back(key_of(x));
      }
    }
    std::sort(singles_.begin(), singles_.end());
    singles_.erase(std::unique(singles_.begin(), singles_.end()), singles_.end());
  }

  TableContents run() && {
    const auto below = end_at(problem_.lo, contents_.at_minus_infinity);
    const auto above = end_at(problem_.hi, contents_.at_plus_infinity);
    std::vector<Trial> trials = first_trials(below ? -below->outer() : key_of(problem_.lo),
                                             above ? above->outer() : key_of(problem_.hi));
    run_trials(problem_, trials);
    set_nearby(trials);
    while (!trials.empty()) {
      trials = halves_of(unsettled(trials));
      run_trials(problem_, trials);
    }
    if (!problem_.is_derived) {
      refuse_jumps_between_pieces();
    }
    for (const auto& end : {below, above}) {
      if (end) {
        end->extend(contents_.pieces);
      }
    }
    sort_pieces(contents_.pieces);
    if (contents_.pieces.size() > kMostPieces) {
      refuse(kTableCaller, "the power law of f needs over " + std::to_string(kMostPieces) +
                               " pieces. Pass a finite range, or a larger rtol");
    }
    const auto [rtol, atol] = problem_.tolerances;
    contents_.error = worst_share_ * (rtol > 0 ? rtol : atol.value_or(0));
    return std::move(contents_);
  }

 private:
  std::optional<InfiniteEnd> end_at(double x, double& at_infinity) const {
    if (std::isfinite(x)) {
      return std::nullopt;
    }
    const Key last_single = singles_.empty() ? 0 : x < 0 ? -singles_.front() : singles_.back();
    const InfiniteEnd end(problem_, x < 0 ? -1 : 1, last_single);
    at_infinity = end.at_infinity();
    return end;
  }

  // In the order of x.
  [[nodiscard]] std::vector<Trial> first_trials(Key first, Key last) const {
    std::vector<Stretch> uncut;
    const auto add = [&](Key from, Key to) {
      if (from < 0 && from <= to) {  // It is sampled at 0 too, and so keeps clear of subnormals.
        uncut.push_back({-1, std::max<Key>(-to, 0), -from});
      }
      if (to >= 0 && from <= to && (from >= 0 || to > 0)) {
        uncut.push_back({1, std::max<Key>(from, 0), to});
      }
    };
    for (const Key single : singles_) {
      add(first, single - 1);
      add(single, single);
      first = single + 1;
    }
    add(first, last);
    const double widest = problem_.hi / kFirstStretches - problem_.lo / kFirstStretches;
    std::vector<Trial> trials;
    while (!uncut.empty()) {
      const Stretch stretch = uncut.back();
      uncut.pop_back();
      const double allowed =
          std::isfinite(widest) ? widest : std::max(number_at(stretch.inner), 0.25) / 4;
      if (stretch.width() > allowed && stretch.outer - stretch.inner >= 2 * kFewDoubles) {
        const auto halves = stretch.halves();
        uncut.insert(uncut.end(), halves.begin(), halves.end());
      } else {
        trials.push_back({stretch});
      }
    }
    std::sort(trials.begin(), trials.end(),
              [](const Trial& a, const Trial& b) { return a.stretch.start() < b.stretch.start(); });
    return trials;
  }

  // By medians, which a singular end does not move.
  static void set_nearby(std::vector<Trial>& trials) {
    for (std::size_t k = 0; k < trials.size(); ++k) {
      trials[k].nearby = kLeastNearby;
      const std::size_t end = std::min(trials.size(), k + kNearbyStretches + 1);
      for (std::size_t other = k - std::min(k, kNearbyStretches); other < end; ++other) {
        const Stretch& stretch = trials[other].stretch;
        if (stretch.inner < stretch.outer) {
          trials[k].nearby = std::max(trials[k].nearby, trials[other].median);
        }
      }
    }
  }

  [[nodiscard]] bool is_beside_anchor(const Stretch& stretch) const {
    const auto next = std::lower_bound(singles_.begin(), singles_.end(),
                                       stretch.start() - kDoublesBesideAnAnchor);
    return stretch.inner < kDoublesBesideAnAnchor ||
           (next != singles_.end() && *next <= stretch.start() + kDoublesBesideAnAnchor);
  }

  [[nodiscard]] double share_nearby(const Trial& trial) const {
    return trial.error / problem_.tolerances.at(trial.nearby);
  }

  [[nodiscard]] bool passes_nearby(const Trial& trial) const {
    return !problem_.tolerances.atol && trial.error <= problem_.tolerances.at(trial.nearby) / 2;
  }

  void accept(const Trial& trial, double share) {
    contents_.pieces.push_back(trial.piece);
    worst_share_ = std::max(worst_share_, share);
    const Stretch& stretch = trial.stretch;
    // By Markov's inequality, the polynomial changes less than this from one double to the next.
    const Key doubles = std::min(stretch.outer - stretch.inner + 1, kKeysInOctave);
    const double step = trial.largest / static_cast<double>(doubles) * 256;
    const double allowed = problem_.tolerances.at(std::max(trial.largest, trial.nearby));
    edges_.push_back({stretch.start(), trial.first, trial.last, 2 * allowed + step});
  }

  // For each trial, whether a probe in it shows that its error is noise.
  [[nodiscard]] std::vector<bool> are_noisy(const std::vector<Trial>& trials) const {
    std::vector<Trial> probes;
    for (const Trial& trial : trials) {
      const Stretch& whole = trial.stretch;
      const double inner = number_at(whole.inner) + whole.width() * 0.618;
      const Key outer = std::max(key_of(inner + whole.width() / 1024), key_of(inner) + kFewDoubles);
      probes.push_back({{whole.sign, key_of(inner), std::min(outer, whole.outer)}});
    }
    run_trials(problem_, probes);
    std::vector<bool> noisy(trials.size());
    for (std::size_t k = 0; k < trials.size(); ++k) {
      noisy[k] = !probes[k].passes() && trials[k].error / 16 <= probes[k].error;
    }
    return noisy;
  }

  static bool is_less_wrong(const Trial& a, const Trial& b) { return a.error < b.error; }

  // Noisy stretches double with each round, so a few probes among many soon find them.
  void refuse_if_noisy(const std::vector<Trial>& stalled) const {
    if (stalled.size() < 2 * kProbesForNoise || problem_.is_derived) {
      return;
    }
    std::vector<Trial> some;
    some.reserve(kProbesForNoise);
    for (std::size_t k = 0; k < kProbesForNoise; ++k) {
      some.push_back(stalled[k * stalled.size() / kProbesForNoise]);
    }
    const std::vector<bool> noisy = are_noisy(some);
    if (2 * std::count(noisy.begin(), noisy.end(), true) >= std::ssize(noisy)) {
      refuse_noise(worst_of(stalled));
    }
  }

  static Shortfall worst_of(const std::vector<Trial>& trials) {
    const auto nearer = [](const Trial& a, const Trial& b) { return a.share < b.share; };
    Shortfall worst = std::max_element(trials.begin(), trials.end(), nearer)->shortfall();
    for (const Trial& trial : trials) {
      worst.absolute = std::max(worst.absolute, trial.error);
    }
    return worst;
  }

  void refuse_if_any(const std::vector<Trial>& unresolved) const {
    if (unresolved.empty()) {
      return;
    }
    const Trial& worst = *std::max_element(unresolved.begin(), unresolved.end(), is_less_wrong);
    const double atol = problem_.tolerances.rtol * worst.nearby;
    if (problem_.tolerances.atol && std::max(worst.error, worst.largest * 1e-6) <= atol) {
      refuse_root(worst.shortfall(), atol);
    }
    refuse_jump(worst.stretch, worst.error);
  }

  // Accepts what it can, refuses what has no hope, and returns the rest.
  std::vector<Trial> unsettled(const std::vector<Trial>& trials) {
    std::vector<Trial> open;
    std::vector<Trial> stalled;
    std::vector<Trial> doubtful;
    std::vector<Trial> unresolved;
    for (const Trial& trial : trials) {
      const Stretch& stretch = trial.stretch;
      const bool is_short = stretch.outer - stretch.inner < kFewDoubles;
      const bool is_stalled = trial.error > trial.earlier_error / 8 && !is_short;
      if (trial.passes()) {
        accept(trial, trial.share);
      } else if (is_short && !is_beside_anchor(stretch) && !problem_.is_derived) {
        passes_nearby(trial) ? accept(trial, share_nearby(trial)) : unresolved.push_back(trial);
      } else {
        (!is_stalled ? open : passes_nearby(trial) ? doubtful : stalled).push_back(trial);
      }
    }
    refuse_if_any(unresolved);
    refuse_if_noisy(stalled);
    const std::vector<bool> noisy = are_noisy(doubtful);
    for (std::size_t k = 0; k < doubtful.size(); ++k) {
      noisy[k] ? accept(doubtful[k], share_nearby(doubtful[k])) : open.push_back(doubtful[k]);
    }
    open.insert(open.end(), stalled.begin(), stalled.end());
    if (!open.empty() && contents_.pieces.size() + 2 * open.size() > kMostPieces) {
      refuse_size(worst_of(open));
    }
    return open;
  }

  // A stretch that has long failed at 0 is likely to go on so, and sheds more octaves at a time.
  std::vector<Trial> halves_of(const std::vector<Trial>& trials) {
    const int octaves = 1 + std::min(++rounds_ / 4, 32);
    std::vector<Trial> halves;
    for (const Trial& trial : trials) {
      Stretch rest = trial.stretch;
      for (int cuts = 0; cuts == 0 || (cuts < octaves && rest.reaches_zero()); ++cuts) {
        const auto [inner, outer] = rest.halves();
        halves.push_back({outer, trial.nearby, trial.error});
        rest = inner;
      }
      halves.push_back({rest, trial.nearby, trial.error});
    }
    return halves;
  }

  // A jump at a round number falls between two pieces, and so has failed neither.
  void refuse_jumps_between_pieces() {
    const auto earlier = [](const Edges& a, const Edges& b) { return a.start < b.start; };
    std::sort(edges_.begin(), edges_.end(), earlier);
    for (std::size_t k = 1; k < edges_.size(); ++k) {
      const Edges& before = edges_[k - 1];
      const Edges& after = edges_[k];
      const Key start = after.start;
      const Stretch place =
          start > 0 ? Stretch{1, start - 1, start} : Stretch{-1, -start, 1 - start};
      const double step = std::abs(after.first - before.last);
      if (step > before.slack + after.slack && !is_beside_anchor(place)) {
        refuse_jump(place, step);
      }
    }
  }

  const TableProblem& problem_;
  TableContents contents_;
  std::vector<Key> singles_;  // The doubles that are pieces by themselves.
  std::vector<Edges> edges_;
  double worst_share_ = 0;
  int rounds_ = 0;
};

}  // namespace

TableContents tabulate(const TableProblem& problem) {
  const kernels::NearestRounding scope;
  check_problem(problem);
  return Refinement(problem).run();
}

TableContents tabulate_derived(TableProblem problem, const TableContents& table,
                               const std::string& operation) {
  // Below this, the rounding of f would count as an error.
  constexpr double kLeastDerivedRtol = 1e-14;
  const double rtol = table.tolerances.rtol > 0 ? table.tolerances.rtol : TableOptions().rtol;
  problem.tolerances = {std::max(rtol, kLeastDerivedRtol), std::nullopt};
  problem.is_derived = true;
  try {
    TableContents contents = tabulate(problem);
    contents.error += table.error;
    return contents;
  } catch (const std::invalid_argument& error) {
    throw std::invalid_argument(std::string(error.what()) + ". Here f is the table's " + operation);
  }
}

}  // namespace expsum::detail
