// A sum of exponentials as a plain value.
#pragma once

#include <expsum/detail/export.h>

#include <expsum/detail/misuse.hpp>
#include <expsum/detail/span.hpp>
#include <memory>
#include <span>
#include <vector>

namespace expsum {

// With y = x - origin,
//
//   Σ e^(exponents[k] y) (weights[k] cos(frequencies[k] y) + sine_weights[k] sin(frequencies[k] y))
//     + Σ polynomial[i] y^i.
//
// The polynomial holds the constant of an integrated sum, and keeps such sums closed under
// integration. Objects are immutable, cheap to copy, and safe to share between threads.
class EXPSUM_EXPORT ExponentialSum {
 public:
  struct Coefficients {
    std::vector<double> weights{};
    std::vector<double> exponents{};
    std::vector<double> frequencies{};   // Left empty, all are 0,
    std::vector<double> sine_weights{};  // and so are these.
    std::vector<double> polynomial{};
    double origin = 0;
  };

  // Throws std::invalid_argument if the lengths differ or a number is not finite.
  explicit ExponentialSum(Coefficients coefficients);

  // Moving copies, so that no object is ever empty.
  ExponentialSum(const ExponentialSum&) = default;
  ExponentialSum& operator=(const ExponentialSum&) = default;
  ~ExponentialSum() = default;

  // The first four have one entry for each term. The spans last as long as any copy of the object.
  [[nodiscard]] std::span<const double> weights() const noexcept;
  [[nodiscard]] std::span<const double> exponents() const noexcept;
  [[nodiscard]] std::span<const double> frequencies() const noexcept;
  [[nodiscard]] std::span<const double> sine_weights() const noexcept;
  [[nodiscard]] std::span<const double> polynomial() const noexcept;
  [[nodiscard]] double origin() const noexcept;

  // The three call forms of <expsum/functions.hpp>. An infinity gives the limit, or NaN if there is
  // none.
  void operator()(std::span<const double> x, std::span<double> y) const;
  void operator()(std::span<double> values) const;
  template <class = void>
  void operator()(detail::Span<const double> x, detail::Span<double> y) const {
    (*this)(*x, *y);
  }
  template <class = void>
  void operator()(detail::Span<double> values) const {
    (*this)(*values);
  }
  [[nodiscard]] double operator()(double x) const;
  template <class = void>
  detail::arrays_must_be_contiguous_and_double_and_the_output_not_const operator()(...) const =
      delete;

  // These two throw std::invalid_argument if a coefficient of the result is too large for a double.
  [[nodiscard]] ExponentialSum derivative() const;
  [[nodiscard]] ExponentialSum antiderivative() const;  // The one that is 0 at the origin.

  // An end may be infinite if every term decays towards it; otherwise the result is NaN.
  [[nodiscard]] double integral(double from, double to) const;

 private:
  struct State;
  std::shared_ptr<const State> state_;
};

}  // namespace expsum
