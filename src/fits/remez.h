// The best sum of k decaying exponentials for x^-alpha on [1, reach], by Remez's exchange.
//
// The error of such a sum has at most 2k zeros. So where it alternates at 2k + 1 points, one
// extremum lies near each, and there are no others. All arithmetic is double-double, without the C
// library, so that every machine finds the same sum.
#pragma once

#include <vector>

#include "src/sums/precise.h"

namespace expsum::detail {

struct PowerProblem {
  double alpha;
  double reach;
  bool relative;
};

// Σ weights[i] e^(-rates[i] x) with rising rates, and the 2k + 1 points where its error alternates.
struct Alternant {
  std::vector<DoubleDouble> weights;
  std::vector<DoubleDouble> rates;
  std::vector<double> points;
};

// The error at the least and the largest of the extrema. That of the best sum lies between.
struct Extrema {
  double least;
  double largest;
};

// Makes the error equal and alternating at the points, from a rough start. False if that fails.
bool level(const PowerProblem& problem, Alternant& sum);

// Moves the points to the extrema of the error.
Extrema exchange(const PowerProblem& problem, Alternant& sum);

// The size of the error at x.
double error_at(const PowerProblem& problem, const Alternant& sum, double x);

}  // namespace expsum::detail
