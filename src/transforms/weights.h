// The weights of a transform, scaled by a power of two, and the way back from its sums to results.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

#include "kernels/core/double_double.h"
#include "src/transforms/buffer.h"
#include "src/transforms/survey.h"

namespace expsum::detail {

inline void check_lengths(std::string_view caller, std::size_t sources, std::size_t weights,
                          std::size_t targets, std::size_t out) {
  if (weights != 0 && weights != sources) {
    refuse_lengths({caller, "sources", "weights"}, sources, weights);
  }
  if (out != targets) {
    refuse_lengths({caller, "targets", "out"}, targets, out);
  }
}

// Multiplies by a power of two that may lie beyond the doubles, and so comes in three factors.
class Rescaling {
 public:
  explicit Rescaling(int exponent) {
    constexpr int kBeyondAnySum = 2200;
    exponent = std::clamp(exponent, -kBeyondAnySum, kBeyondAnySum);
    third_ = kernels::power_of_two<double>(exponent / 3);
    rest_ = kernels::power_of_two<double>(exponent - 2 * (exponent / 3));
  }

  double operator()(double sum) const { return sum * third_ * third_ * rest_; }

 private:
  double third_;
  double rest_;
};

class Weights {
 public:
  // `origins` is the order of the `count` sources, or empty if they came in order. The largest
  // weight comes to about 2^wanted_exponent.
  Weights(std::string_view caller, std::span<const double> given, std::size_t count,
          std::span<const std::size_t> origins, int wanted_exponent)
      : values_(given), count_(count) {
    constexpr int kWidestExponent = 1022;
    const Survey survey = given.empty() ? Survey{} : finite_survey(caller, "weights", given);
    exponent_ =
        std::clamp(survey.largest_exponent - wanted_exponent, -kWidestExponent, kWidestExponent);
    has_negative_ = survey.has_negative;
    scale_ = kernels::power_of_two<double>(-exponent_);
    if (!origins.empty()) {
      sorted_ = Buffer<double>(given.size());
      for (std::size_t i = 0; i < given.size(); ++i) {
        sorted_[i] = given[origins[i]];
      }
      values_ = sorted_.span();
    }
  }

  double operator[](std::size_t i) const { return (values_.empty() ? 1 : values_[i]) * scale_; }

  // Empty for ones.
  [[nodiscard]] std::span<const double> unscaled() const { return values_; }
  [[nodiscard]] double scale() const { return scale_; }

  // From a sum of these weights to 2^exponent times that of the given ones. With `is_a_share`, each
  // source truly gives between none and all of its weight.
  [[nodiscard]] auto finisher(int exponent, bool is_a_share) const {
    const bool is_bounded = is_a_share && !has_negative_;
    const double least = is_bounded ? 0 : -HUGE_VAL;
    const double most = is_bounded ? total() : HUGE_VAL;
    return [least, most, rescaled = Rescaling(exponent + exponent_)](double sum) {
      return rescaled(std::min(most, std::max(least, sum)));
    };
  }

 private:
  using DoubleDouble = kernels::DoubleDouble;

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

  std::span<const double> values_;
  std::size_t count_;
  int exponent_;  // They are taken times 2^-this.
  double scale_;
  bool has_negative_;
  Buffer<double> sorted_;
};

}  // namespace expsum::detail
