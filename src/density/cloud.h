// The sources of a density estimate, and their sum at one target, term by term.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace expsum::detail::density {

// The number sum e^(-shift / 2).
struct Scaled {
  double sum = 0;
  double shift = 0;
};

Scaled operator+(Scaled a, Scaled b);

// Sources in units of the standard deviation. Source i adds e^(-r / 2), where r is its *start* plus
// its squared distance. So its weight is e^(-start / 2).
class Cloud {
 public:
  // Makes room for that many sources. Their numbers are left to the caller.
  void resize(std::size_t dimensions, std::size_t count);

  [[nodiscard]] std::size_t size() const { return count_; }
  [[nodiscard]] std::size_t dimensions() const { return dimensions_; }
  double* along(std::size_t axis) { return &numbers_[axis * stride_]; }
  [[nodiscard]] const double* along(std::size_t axis) const { return &numbers_[axis * stride_]; }
  double* starts() { return along(dimensions_); }
  [[nodiscard]] const double* starts() const { return along(dimensions_); }

  // Over the first `count` sources. It is quickest if `guess` is near the least r.
  [[nodiscard]] Scaled sum_at(const double* target, std::size_t count, double guess) const;

 private:
  std::size_t count_ = 0;
  std::size_t dimensions_ = 0;
  std::size_t stride_ = 0;
  std::vector<double> numbers_;
};

}  // namespace expsum::detail::density
