// The exponential and cosine sums of Plonka, Riebe and Cuyt, evaluated term by term.
//
// Each class cuts the axis into intervals and has one short sum for each. docs/sums.md is the
// manual, and docs/method.md has the formulas. A bad parameter throws std::invalid_argument.
#pragma once

#include <expsum/detail/export.h>

#include <concepts>
#include <cstdint>
#include <expsum/detail/misuse.hpp>
#include <expsum/detail/span.hpp>
#include <expsum/exponential_sum.hpp>
#include <memory>
#include <span>
#include <string_view>

namespace expsum {

// The error falls like rho^(-2 terms). More terms cost time; a larger rho gives shorter intervals.
struct Order {
  int terms;   // N: 1 to 64, and even for GaussianSum and ErfSum.
  double rho;  // ρ: above 1 (LogSum: above 2) and at most 1024.
};

enum class ErrorKind { kAbsolute, kRelative };

struct Tolerance;

namespace detail {
EXPSUM_EXPORT double absolute_error(std::string_view caller, Tolerance tolerance);

template <>
inline constexpr bool kIsTolerance<Tolerance> = true;
}  // namespace detail

// The largest error allowed, rounding included. Only ReciprocalSum and GaussianSum take a relative
// one. The constructor picks the fewest terms that meet it with rho <= 16, then the smallest rho.
struct Tolerance {
  double error;
  ErrorKind kind = ErrorKind::kAbsolute;

  // For GaussOptions, whose tolerance is a plain, absolute number. A relative one throws.
  template <std::same_as<double> Number>
  operator Number() const {
    return detail::absolute_error("gauss_transform", *this);
  }
};

// Interval `index` is evaluated for exactly the doubles x with lower <= x < upper.
struct Interval {
  std::int64_t index;
  double lower;
  double upper;
};

namespace detail {
class SumModel;
}

// What the four sums share. Objects are immutable, cheap to copy, and safe to share between
// threads.
class EXPSUM_EXPORT PiecewiseSum {
 public:
  // Moving copies, so that no object is ever empty.
  PiecewiseSum(const PiecewiseSum&) = default;
  PiecewiseSum& operator=(const PiecewiseSum&) = default;
  ~PiecewiseSum() = default;

  // The three call forms of <expsum/functions.hpp>. Outside the domain the result is NaN, and an
  // infinity gives the function's limit.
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

  [[nodiscard]] Order order() const noexcept;

  // Bounds on the distance of (*this)(x) from the true function; NaN outside the domain.
  // truncation_bound is the part that exact arithmetic would leave.
  [[nodiscard]] double error_bound(double x) const;
  [[nodiscard]] double truncation_bound(double x) const;
  // error_bound over the size of the true value.
  [[nodiscard]] double relative_error_bound(double x) const;

  // Throws outside the domain. For GaussianSum and ErfSum, interval -1 - j mirrors interval j.
  [[nodiscard]] Interval interval(double x) const;

  // The sum of one interval. It approximates the function on that interval only.
  [[nodiscard]] ExponentialSum terms(std::int64_t index) const;

 protected:
  explicit PiecewiseSum(std::shared_ptr<const detail::SumModel> model);

 private:
  std::shared_ptr<const detail::SumModel> model_;
};

// 1/(a + x) for x > -a, from Gauss-Laguerre quadrature on geometric intervals.
class EXPSUM_EXPORT ReciprocalSum : public PiecewiseSum {
 public:
  // Where in its interval a sum is exact: inside, with edges in the ratio (ρ + 1)/(ρ - 1), or at
  // the left edge, with edges in the ratio 1 + 2/ρ (the paper's c_j).
  enum class Partition { kCentered, kLeftEdge };

  explicit ReciprocalSum(Order order, double a = 1, Partition partition = Partition::kCentered);

  // An absolute tolerance holds for x >= 0, a relative one wherever the result is a normal number.
  explicit ReciprocalSum(Tolerance tolerance, double a = 1,
                         Partition partition = Partition::kCentered);

  // A tolerance takes the place of the order, not that of a.
  template <std::same_as<Tolerance> T>
  ReciprocalSum(Order, T a, Partition = Partition::kCentered) = delete;
  template <std::same_as<Tolerance> T>
  ReciprocalSum(Tolerance, T a, Partition = Partition::kCentered) = delete;

  // Carries your own sum, which you state to be within `error` of 1/(a + x) on [0, length], to all
  // other intervals. It has 1 to 64 terms, no frequencies and no polynomial.
  ReciprocalSum(const ExponentialSum& first, double a, double length, double error);
};

// log x for x > 0: the integral of the sum for 1/x.
class EXPSUM_EXPORT LogSum : public PiecewiseSum {
 public:
  // kReduced first takes a power e^k out of x, so that the truncation error does not grow with x.
  enum class Form { kDirect, kReduced };

  explicit LogSum(Order order, Form form = Form::kDirect);
  explicit LogSum(Tolerance tolerance, Form form = Form::kDirect);
};

// exp(-x² / (2 variance)), from Gauss-Hermite quadrature on intervals of one length.
class EXPSUM_EXPORT GaussianSum : public PiecewiseSum {
 public:
  explicit GaussianSum(Order order, double variance = 1);

  // A relative tolerance holds wherever the result is a normal number.
  explicit GaussianSum(Tolerance tolerance, double variance = 1);

  // A tolerance takes the place of the order, not that of the variance.
  GaussianSum(Order, std::same_as<Tolerance> auto variance) = delete;
  GaussianSum(Tolerance, std::same_as<Tolerance> auto variance) = delete;
};

// erf(x): the integral of the sum for the Gaussian.
class EXPSUM_EXPORT ErfSum : public PiecewiseSum {
 public:
  // kEqualParts cuts [0, x] into j parts of length x/j. Its time grows with x, and it has no
  // terms(), since its coefficients depend on x.
  enum class Form { kFixedGrid, kEqualParts };

  explicit ErfSum(Order order, Form form = Form::kFixedGrid);
  explicit ErfSum(Tolerance tolerance, Form form = Form::kFixedGrid);
};

}  // namespace expsum
