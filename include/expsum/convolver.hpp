// The running value of convolve, for sources that come one at a time. docs/convolution.md is the
// manual.
#pragma once

#include <expsum/detail/export.h>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <expsum/detail/span.hpp>
#include <expsum/exponential_sum.hpp>
#include <memory>

namespace expsum {

namespace detail {

// A time in two parts, which hold any integer of 64 bits exactly.
struct Time {
  double coarse;
  double fine = 0;

  constexpr Time(double first, double second) : coarse(first), fine(second) {}
  constexpr Time(std::floating_point auto time) : coarse(static_cast<double>(time)) {}
  constexpr Time(std::integral auto time)
      : coarse(static_cast<double>(time - time % 2048)), fine(static_cast<double>(time % 2048)) {}
};

class Stream;

}  // namespace detail

// For each of several channels, Σ weight f(time - the weight's time) over all weights added so far.
// Its memory does not grow. A time is a floating-point number or an integer, which is not rounded.
//
// A bad argument throws std::invalid_argument, and leaves the object and `out` as they were.
class EXPSUM_EXPORT Convolver {
 public:
  // f must not grow.
  explicit Convolver(const ExponentialSum& f, std::size_t channels = 1);

  // Moving copies, so that no object is ever empty.
  Convolver(const Convolver& other);
  Convolver& operator=(const Convolver& other);
  ~Convolver();

  [[nodiscard]] std::size_t channels() const noexcept;

  // One weight for each channel. Times never decrease.
  void add(detail::Time time, detail::Span<const double> weights);
  // At or after the last time added. It changes nothing.
  void read(detail::Time time, detail::Span<double> out) const;

  // The same two, for a single channel.
  void add(detail::Time time, double weight) { add(time, std::span(&weight, 1)); }
  [[nodiscard]] double read(detail::Time time) const {
    double value = 0;
    read(time, std::span(&value, 1));
    return value;
  }

 private:
  std::unique_ptr<detail::Stream> stream_;
};

}  // namespace expsum
