// What the searches share: the worst results so far, and where to look next.
#pragma once

#include <algorithm>
#include <limits>
#include <map>
#include <vector>

#include "tools/accuracy/measure.h"
#include "tools/accuracy/sample.h"

namespace expsum::accuracy {

inline constexpr std::size_t kBatch = 1 << 14;

template <class T>
struct Suspect {
  T first;
  T result;
  std::vector<T> point{};  // All arguments, where there are several.
};

template <class T>
class Suspects {
 public:
  // `error` is by the quick reference.
  void consider(double error, const Suspect<T>& suspect) {
    if (error > threshold_) {
      kept_.try_emplace(error, suspect);
      if (kept_.size() > kKept) {
        kept_.erase(kept_.begin());
        threshold_ = kept_.begin()->first;
      }
    }
  }

  // A smaller error is not kept.
  [[nodiscard]] double threshold() const { return threshold_; }

  [[nodiscard]] std::vector<Suspect<T>> all() const {
    std::vector<Suspect<T>> suspects;
    suspects.reserve(kept_.size());
    for (const auto& [error, suspect] : kept_) {
      suspects.push_back(suspect);
    }
    return suspects;
  }

  // `tally`, with the worst of them by exact_error(suspect).
  template <class ExactError>
  [[nodiscard]] Worst confirmed(Worst tally, const ExactError& exact_error) const {
    for (const auto& [error, suspect] : kept_) {
      const double ulps = exact_error(suspect);
      if (ulps >= tally.ulps) {
        tally = {ulps,
                 suspect.first,
                 {suspect.point.begin(), suspect.point.end()},
                 tally.count,
                 tally.results};
      }
    }
    return tally;
  }

 private:
  static constexpr std::size_t kKept = 32;

  std::map<double, Suspect<T>> kept_;
  double threshold_ = -1;
};

// Errors are largest where a table entry and the binade are unlucky, which holds for a stretch. So
// a search ends in so many rounds around its suspects.
inline constexpr int kClimbs = 8;

template <class T>
std::vector<T> around(T x, const Search& search, Random& random) {
  std::vector<T> nearby(std::clamp<std::uint64_t>(search.samples / 2000, 16, kBatch));
  for (T& neighbour : nearby) {
    neighbour =
        x * static_cast<T>(1 + random.scattered(-std::numeric_limits<T>::digits / 2 - 8, -6));
  }
  return nearby;
}

}  // namespace expsum::accuracy
