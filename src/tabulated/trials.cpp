#include "src/tabulated/trials.h"

#include "src/tabulated/tabulation.h"

namespace expsum::detail {
namespace {

// Bounds the memory, and the time between two calls of f.
constexpr std::size_t kTrialsInABatch = 4096;

bool changes_sign(std::span<const double> y) {
  const auto [least, most] = std::minmax_element(y.begin(), y.end());
  return *least < 0 && *most > 0;
}

double least_size(std::span<const double> y) {
  const auto smaller = [](double a, double b) { return std::abs(a) < std::abs(b); };
  return changes_sign(y) ? 0 : std::abs(*std::min_element(y.begin(), y.end(), smaller));
}

void judge(Trial& trial, const Tolerances& tolerances, std::span<const double> y,
           std::span<const double> results, std::span<const double> other_errors) {
  const std::span<const double> ordered = y.first(std::min(y.size(), kFitSamples));
  std::vector<double> sizes(ordered.size());
  std::transform(ordered.begin(), ordered.end(), sizes.begin(),
                 [](double value) { return std::abs(value); });
  std::sort(sizes.begin(), sizes.end());
  trial.median = sizes[sizes.size() / 2];
  trial.largest = sizes.back();
  trial.first = trial.stretch.sign < 0 ? ordered.back() : ordered.front();
  trial.last = trial.stretch.sign < 0 ? ordered.front() : ordered.back();
  const bool has_root = least_size(ordered) == 0 && !trial.stretch.reaches_zero();
  for (std::size_t i = 0; i < y.size(); ++i) {
    double size = has_root ? trial.largest : y[i];
    if (tolerances.atol) {  // Then the bound must hold at a root between two samples too.
      const std::size_t before = i == 0 ? 0 : i - 1;
      size = i >= ordered.size()
                 ? y[i]
                 : least_size(ordered.subspan(before, std::min(i + 2, ordered.size()) - before));
    }
    const double error = std::isfinite(results[i]) ? std::abs(results[i] - y[i]) : kUnbounded;
    const double allowed = tolerances.at(size);
    const double share = error / 0x1p60 < allowed ? error / allowed : 0x1p60;
    trial.error = std::max(trial.error, error);
    // Where the terms cancel, a sample may be exact by luck, and its neighbours are not.
    trial.cancels = trial.cancels ||
                    (0x1p-53 * std::abs(y[0]) > allowed && std::abs(size) < std::abs(y[0]) / 4);
    trial.share =
        std::max(trial.share, other_errors.empty() ? share : std::fmin(share, other_errors[i]));
  }
}

void run_batch(const TableProblem& problem, std::span<Trial> trials) {
  std::vector<double> x;
  std::vector<std::size_t> firsts = {0};
  for (const Trial& trial : trials) {
    add_samples(trial.stretch, x);
    firsts.push_back(x.size());
  }
  const auto part = [&](const std::vector<double>& all, std::size_t k) {
    return all.empty() ? std::span(all)
                       : std::span(all).subspan(firsts[k], firsts[k + 1] - firsts[k]);
  };
  const std::vector<double> y = problem.values_at(x);
  for (std::size_t i = 0; i < x.size(); ++i) {
    if (!std::isfinite(y[i])) {
      refuse_value(problem, x[i], y[i]);
    }
  }
  const auto [lo, hi] = std::minmax_element(x.begin(), x.end());
  TableContents contents = {*lo, *hi, problem.tolerances, 0};
  for (std::size_t k = 0; k < trials.size(); ++k) {
    trials[k].piece = fit_piece(trials[k].stretch, part(x, k), part(y, k));
    contents.pieces.push_back(trials[k].piece);
  }
  sort_pieces(contents.pieces);
  const std::vector<double> results =
      Tabulation(std::move(contents), Tabulation::Index::kSmall).values_at(x);
  const auto others =
      problem.other_errors ? problem.other_errors(x, results) : std::vector<double>();
  for (std::size_t k = 0; k < trials.size(); ++k) {
    judge(trials[k], problem.tolerances, part(y, k), part(results, k), part(others, k));
  }
}

}  // namespace

void run_trials(const TableProblem& problem, std::span<Trial> trials) {
  for (std::size_t done = 0; done < trials.size(); done += kTrialsInABatch) {
    run_batch(problem, trials.subspan(done, std::min(kTrialsInABatch, trials.size() - done)));
  }
}

void sort_pieces(std::vector<Piece>& pieces) {
  std::sort(pieces.begin(), pieces.end(), [](const Piece& a, const Piece& b) {
    return a.start != b.start ? a.start < b.start : a.scale() > b.scale();
  });
  const auto together = [](const Piece& a, const Piece& b) { return a.start == b.start; };
  pieces.erase(std::unique(pieces.begin(), pieces.end(), together), pieces.end());
}

}  // namespace expsum::detail
