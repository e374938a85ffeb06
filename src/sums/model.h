// What PiecewiseSum needs to know about one kind of sum.
#pragma once

#include <cstddef>
#include <cstdint>
#include <expsum/sums.hpp>
#include <functional>
#include <memory>
#include <string_view>

#include "src/checks.h"
#include "src/sums/nearest.h"
#include "src/sums/precise.h"
#include "src/sums/wide.h"
#include "src/targets/sums.h"

namespace expsum::detail {

// The largest relative error of one rounding. Rounding bounds count these, with every product
// rounded, so that they hold with and without FMA. scripts/prove certifies what they assume of the
// polynomials, the sine and the cosine.
inline constexpr double kRoundoff = 0x1p-53;

// What products of several rounding errors add to such a count, relative to it. No quantity is off
// by n = 2^14 roundoffs u of its size, and no angle or exponent by n u (but see rounding_of_terms).
// So the products come to less than e^(n u) - 1 - n u < (n u)² = 2^-25 u of sizes that each have a
// whole roundoff in the count.
inline constexpr double kHigherOrders = 0x1p-24;

inline constexpr double kLargestRho = 1024;

struct ErrorBound {
  Wide truncation;
  Wide rounding;  // The count alone.
  Wide size;      // Of the true value.

  [[nodiscard]] Wide total() const { return truncation + rounding * (1 + kHigherOrders); }
};

class SumModel {
 public:
  SumModel(std::string_view name, Order order) : name_(name), order_(order) {}
  SumModel(const SumModel&) = delete;
  SumModel& operator=(const SumModel&) = delete;
  virtual ~SumModel() = default;

  [[nodiscard]] std::string_view name() const { return name_; }
  [[nodiscard]] Order order() const { return order_; }

  virtual void evaluate(const double* x, double* y, std::size_t count) const = 0;

  // The smallest x of the domain, which reaches up to +inf.
  [[nodiscard]] virtual double lowest() const = 0;

  // These two take a finite x in the domain. index does not fall as x grows.
  [[nodiscard]] virtual std::int64_t index(double x) const = 0;
  [[nodiscard]] virtual ErrorBound bound(double x) const = 0;

  // The bound that a Tolerance is held against, without kHigherOrders.
  [[nodiscard]] virtual Wide uniform_bound(ErrorKind kind) const = 0;

  // For an index that index() can return.
  [[nodiscard]] virtual ExponentialSum::Coefficients terms(std::int64_t index) const = 0;

 private:
  std::string_view name_;
  Order order_;
};

using ModelPointer = std::shared_ptr<const SumModel>;

template <class Model, class... Arguments>
ModelPointer make_model(const Arguments&... arguments) {
  return rounding_to_nearest([&] { return std::make_shared<Model>(arguments...); });
}

// Which orders and tolerances one kind of sum accepts.
struct OrderRules {
  using Maker = std::function<ModelPointer(Order)>;

  std::string_view name;
  int terms_step;  // 2 where the number of terms must be even.
  double rho_above;
  bool takes_relative;

  [[nodiscard]] Order checked(Order order) const;
  [[nodiscard]] ModelPointer cheapest(Tolerance tolerance, const Maker& make) const;

 private:
  [[nodiscard]] ModelPointer search(Tolerance tolerance, const Maker& make) const;
};

// Whether an option with two values has the second. Refuses any other.
template <class Enum>
bool is_second(std::string_view caller, std::string_view name, Enum value) {
  const auto number = static_cast<int>(value);
  if (number != 0 && number != 1) {
    refuse(caller, name, "one of its two named values", number);
  }
  return number == 1;
}

}  // namespace expsum::detail
