// References for the distributions, in MPFR's arithmetic, and the points at which they are tested.
// Arb's functions fail or take minutes for huge parameters, so a test compares these with Arb's
// where it can.
#pragma once

#include <optional>
#include <vector>

#include "tools/accuracy/sample.h"

namespace expsum::accuracy {

enum class Family { kGamma, kBeta, kStudent };
enum class Side { kLower, kUpper };

struct Law {
  Family family;
  double a;
  double b = 1;  // Only the beta distribution has it.
};

// With SciPy's limits, and NaN outside the domain.
Big log_of_tail(const Law& law, Side side, double x);

// For the gamma and beta distributions. Empty if the build lacks Arb.
std::optional<Big> tail_by_arb(const Law& law, Side side, double x);

// The quantile of p is found from `near`, which is the result under test. If that is the quantile
// of a probability that is relatively nearer to p, this is only so far from it.
template <class T>
Big quantile_near(const Law& law, Side side, double p, T near);

Big log_of_beta(double a, double b);

// By how much the bound in double is wider for these parameters.
double slack_of(const Law& law);

// The parameters, and then a variable or a probability. They crowd along the borders between the
// kernels' methods, near the mean, and in the far tails.
std::vector<double> point_of_law(Family family, bool is_quantile, Random& random);

std::vector<double> point_of_log_beta(Random& random);

}  // namespace expsum::accuracy
