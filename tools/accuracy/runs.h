// Walks over all floats, and a reference that is cheap enough for that.
#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <vector>

#include "tools/accuracy/measure.h"
#include "tools/accuracy/suspects.h"

namespace expsum::accuracy {

// Calls visit(inputs) on batches of floats with consecutive bits, from `first` up to `end`. Both
// are multiples of kBatch.
template <class Visit>
void for_all_floats(const Visit& visit, std::uint64_t first = 0,
                    std::uint64_t end = std::uint64_t{1} << 32) {
  std::vector<float> inputs(kBatch);
  for (; first < end; first += kBatch) {
    for (std::size_t i = 0; i < kBatch; ++i) {
      inputs[i] = std::bit_cast<float>(static_cast<std::uint32_t>(first + i));
    }
    visit(inputs);
  }
}

// Over so short a run of consecutive floats, a function is mostly a parabola.
inline constexpr int kRun = 128;

// It goes through three values of a reference, and counts if two more confirm it.
class Parabola {
 public:
  static constexpr double kSlack = 0.001;  // In ULP.

  template <class At>
  Parabola(const At& at, double floor) : start_(at(0)) {
    constexpr int kLast = kRun - 1;
    const double end = at(kLast);
    slope_ = (at(kMiddle) - start_) / kMiddle;
    bend_ = ((end - start_) / kLast - slope_) / (kLast - kMiddle);
    ulp_ = ulp_of<float>(start_ * end < 0 ? 0 : std::min(std::abs(start_), std::abs(end)), floor);
    const auto confirms = [&](int i) { return std::abs((*this)(i)-at(i)) <= kSlack * ulp_; };
    is_confirmed_ = confirms(kRun / 4) && confirms(3 * kRun / 4);
  }

  // Whether the result at place i is clearly within that many ULP of the reference.
  [[nodiscard]] bool is_within(double ulps, float result, int i) const {
    return std::abs(result - (*this)(i)) <= (ulps - 2 * kSlack) * ulp_;
  }

  [[nodiscard]] bool is_confirmed() const { return is_confirmed_; }

 private:
  static constexpr int kMiddle = kRun / 2;

  double operator()(int i) const { return start_ + i * (slope_ + (i - kMiddle) * bend_); }

  double start_;
  double slope_;
  double bend_;
  double ulp_;  // The least of the run.
  bool is_confirmed_;
};

// Whether the results of a run are all NaN or all one infinity, as the reference is at three
// places.
template <class At>
bool is_rightly_not_finite(const float* results, const At& at) {
  const auto alike = [first = results[0]](float y) {
    return std::isnan(first) ? std::isnan(y) : y == first;
  };
  return !std::isfinite(results[0]) && std::all_of(results, results + kRun, alike) &&
         alike(static_cast<float>(at(0))) && alike(static_cast<float>(at(kRun / 2))) &&
         alike(static_cast<float>(at(kRun - 1)));
}

}  // namespace expsum::accuracy
