// Your own function of one argument as a table. docs/tables.md is the manual.
#pragma once

#include <expsum/detail/export.h>

#include <concepts>
#include <cstddef>
#include <expsum/detail/span.hpp>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace expsum {

namespace detail {

class Tabulation;

// Sets y[i] = f(x[i]).
using Sampler = std::function<void(std::span<const double> x, std::span<double> y)>;

template <class F>
concept OnBatches = std::invocable<F&, std::span<const double>, std::span<double>>;

}  // namespace detail

// The error is to be at most atol + rtol |f(x)|.
struct TableOptions {
  double rtol = 1e-12;
  // Without one it is 0, but beside a root of f the error counts relative to the size of f nearby.
  std::optional<double> atol = std::nullopt;
  std::vector<double> breaks = {};  // NOLINT(readability-redundant-member-init): Where f may jump.
};

// Polynomials that stand for f from lo to hi. Elsewhere the result is NaN.
//
// It is immutable, cheap to copy, and safe to share between threads. What it cannot do throws
// std::invalid_argument, with the place and the remedy.
class EXPSUM_EXPORT Table {
 public:
  // f is double(double), or void(std::span<const double> x, std::span<double> y). It is not kept,
  // and its exceptions reach the caller. lo and hi may be infinite.
  template <class F = double (*)(double)>
  requires(detail::OnBatches<F> || std::is_invocable_r_v<double, F&, double>)
      Table(F f, double lo, double hi, const TableOptions& options = {})
      : tabulation_(made(
            [&f](std::span<const double> x, std::span<double> y) {
              if constexpr (detail::OnBatches<F>) {
                f(x, y);
              } else {
                for (std::size_t i = 0; i < x.size(); ++i) {
                  y[i] = f(x[i]);
                }
              }
            },
            lo, hi, options)) {}

  // Moving copies, so that no object is ever empty.
  Table(const Table&) = default;
  Table& operator=(const Table&) = default;
  ~Table() = default;

  // y is x, or does not overlap it. A float is the result for double, rounded.
  void operator()(detail::Span<const double> x, detail::Span<double> y) const;
  void operator()(detail::Span<const float> x, detail::Span<float> y) const;
  void operator()(detail::Span<double> values) const { (*this)(*values, values); }
  void operator()(detail::Span<float> values) const { (*this)(*values, values); }
  [[nodiscard]] double operator()(double x) const noexcept;
  [[nodiscard]] float operator()(float x) const noexcept;
  [[nodiscard]] double operator()(std::integral auto x) const noexcept {
    return (*this)(static_cast<double>(x));
  }

  [[nodiscard]] double lo() const noexcept;
  [[nodiscard]] double hi() const noexcept;
  // The largest error seen, on the scale of rtol. It is sampled, and NaN for a derivative.
  [[nodiscard]] double error() const noexcept;

  [[nodiscard]] Table derivative() const;
  [[nodiscard]] Table integral() const;  // From lo to x.
  [[nodiscard]] Table inverse() const;   // Of a table that never falls, or never rises.

  // A file that cannot be read or written throws std::system_error. One that is there stays as it
  // was until the new one is whole.
  void save(const std::filesystem::path& path) const;
  [[nodiscard]] static Table load(const std::filesystem::path& path);

 private:
  using Shared = std::shared_ptr<const detail::Tabulation>;

  explicit Table(Shared tabulation) : tabulation_(std::move(tabulation)) {}

  static Shared made(const detail::Sampler& f, double lo, double hi, const TableOptions& options);

  Shared tabulation_;
};

}  // namespace expsum
