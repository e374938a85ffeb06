// What the kernels of the sums read. The sum classes fill these in once and never change them.
#pragma once

#include <array>
#include <vector>

#include "../core/double_double.h"

namespace expsum::kernels {

inline constexpr int kMostTerms = 64;

// Intervals whose left edges are e^(origin + j step). The high parts are multiples of 2^-kGridBits,
// so that they combine exactly.
struct GeometricGrid {
  static constexpr int kGridBits = 40;

  DoubleDouble origin;
  DoubleDouble step;
  double ratio;  // e^step
  double width;  // ratio - 1
  double slope;  // With a rough log2 s, slope log2 s + intercept rounds to j or j + 1.
  double intercept;
};

// weight 2^(rate v), with the weight multiplied into the polynomial for the fraction of the power.
struct DecayTerm {
  double rate;
  double weight;
  double reach;  // Past this v the term is negligible, and on its way to underflow.
  std::array<double, 8> coefficients;
};

// Terms, smallest first, grouped by the degree that their size calls for.
struct DecaySum {
  std::vector<DecayTerm> clamped;  // Degree 7, and v is kept between 0 and `reach`.
  std::vector<DecayTerm> cubic;
  std::vector<DecayTerm> quintic;
  std::vector<DecayTerm> septic;
};

struct ReciprocalPlan {
  // Sums a + x beyond 2^±kExtreme are handled times 2^∓kHeadroom.
  static constexpr int kExtreme = 800;

  double a;
  double a_scaled_down;
  double a_scaled_up;
  double negligible;  // A smaller |x| acts as 0.
  GeometricGrid grid;
  DecaySum terms;
};

struct LogPlan {
  GeometricGrid grid;
  DecaySum terms;
  DoubleDouble interval_integral;  // The sum's value for one whole interval.
  bool reduced;
  GeometricGrid powers_of_e;   // For the reduced form only,
  double intervals_per_power;  // as is this.
};

// Intervals [j step, (j + 1) step). The product of j and step.high is exact.
struct UniformGrid {
  DoubleDouble step;
  double inverse_step;
};

// One positive Gauss-Hermite node, smallest weight first.
struct CosineTerm {
  double node;
  double node_squared;
  double half_turns;  // node / π
  double weight;
};

struct GaussianPlan {
  DoubleDouble scale;  // 1 / √(2 variance)
  double tiny;         // These three are values of |x|.
  double ordinary;
  double limit;
  UniformGrid grid;
  std::vector<CosineTerm> terms;
};

struct ErfPlan {
  static constexpr double kReach = 6.5;  // What lies beyond adds under 2^-64.

  UniformGrid grid;
  std::vector<CosineTerm> terms;
  bool equal_parts;
  double limit;              // For the fixed grid only,
  std::vector<double> rows;  // as are these: for each edge b, the sum up to b, and e^(-b²).
};

// 2^scale e^(exponent y) (cosine cos θ + sine sin θ), with θ = 2π turns y.
struct GeneralTerm {
  double exponent;
  double exponent_reach;  // Past this |y| the term has overflowed or underflowed.
  DoubleDouble turns;
  double turns_reach;
  double scale;
  double cosine;
  double sine;
};

struct GeneralPlan {
  double origin;
  double negligible;  // In the terms, a smaller |x - origin| acts as 0.
  std::vector<GeneralTerm> terms;
  std::vector<double> polynomial;  // Highest degree first.
  double at_minus_infinity;
  double at_plus_infinity;
};

}  // namespace expsum::kernels
