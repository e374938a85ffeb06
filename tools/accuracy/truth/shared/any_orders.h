// What the references of the Bessel functions that take an order share.
#pragma once

#include "tools/accuracy/bessels.h"
#include "tools/accuracy/truth/shared/common.h"

namespace expsum::accuracy::truth {

// The bound in double is 2e-14 up to the order 1,000, and 1e-12 beyond.
inline double slack_of_order(double v) { return std::abs(v) <= 1000 ? 1 : 50; }

template <Modified kKind, Scaling kScaling>
struct AnyOrder {
  static Space space() { return {{{0, 30}, {0, 30}}, {2.25, 3}, false, point_of_modified_bessel}; }

  static Big exact(double v, double x) { return modified_bessel(kKind, kScaling, v, x); }
  static double slack(double v, double /*x*/) { return slack_of_order(v); }

  static double floor(double v, double x) {
    const double term =
        kKind == Modified::kI ? larger_reflected_term(kScaling, v, x).to_double() : 0;
    return std::min(std::max(term, kScaling == Scaling::kLog ? 1.0 : 0.0),
                    std::numeric_limits<double>::max());
  }
};

template <bool kIsY>
struct WholeOrder {
  static Space space() { return {{{0, 30}, {0, 30}}, {5, 3}, false, point_of_whole_order}; }

  static Big exact(double order, double x) { return whole_order_bessel(kIsY, order, x); }

  static double slack(double order, double /*x*/) {
    return std::abs(order) > 1000 ? std::sqrt(std::abs(order) / 1000) : 1;
  }

  // The height of the waves.
  static double floor(double order, double x) {
    const double n = std::abs(order);
    const double at = std::abs(x);
    return at > std::max(n, 0.5)
               ? 0.8 / std::sqrt(std::sqrt(at - n + std::cbrt(n)) * std::sqrt(at + n))
               : 0;
  }
};

}  // namespace expsum::accuracy::truth
