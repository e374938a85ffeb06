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

// The largest relative error of one rounding. Rounding bounds count these to first order, with
// every product rounded, so that they hold with and without FMA.
inline constexpr double kRoundoff = 0x1p-53;

inline constexpr double kLargestRho = 1024;

struct ErrorBound {
  Wide truncation;
  Wide rounding;
  Wide size;  // Of the true value.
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

  // The bound that a Tolerance is held against.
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
