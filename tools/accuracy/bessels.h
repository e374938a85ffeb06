// References for the Bessel functions that take an order, in MPFR's arithmetic, and the points at
// which they are tested.
#pragma once

#include <optional>
#include <vector>

#include "tools/accuracy/sample.h"

namespace expsum::accuracy {

enum class Modified { kI, kK };
enum class Scaling { kNone, kScaled, kLog };

// With the limits of docs/bessel.md, and NaN outside the domain.
Big modified_bessel(Modified kind, Scaling scaling, double v, double x);

// For a positive x. Empty if the build lacks Arb.
std::optional<Big> modified_bessel_by_arb(Modified kind, double v, double x);

// For I of a negative order: the larger term of the reflection formula, or for the logarithm that
// term over the result. Else 0.
Big larger_reflected_term(Scaling scaling, double v, double x);

Big matern_correlation(double r, double nu);

// It takes a time in proportion to the order.
Big whole_order_bessel(bool is_y, double order, double x);

// The order, and then x.
std::vector<double> point_of_modified_bessel(Random& random);
std::vector<double> point_of_whole_order(Random& random);

std::vector<double> point_of_matern(Random& random);

}  // namespace expsum::accuracy
