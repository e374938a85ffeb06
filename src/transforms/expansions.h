// The Gaussian between two boxes, as a short sum of products of Chebyshev polynomials.
//
// Along one axis, with u and u' the places of a target and a source in their boxes, from -1 to 1,
//
//   e^(-d²/2) = Σ M[a][b] T_a(u) T_b(u'),
//
// where the matrix M depends only on how many boxes apart they are. The Gaussian is a product over
// the axes. So a box of sources counts only by its *moments*, A[a][b] = Σ weight T_a(u') T_b(v'),
// and gives a box of targets the coefficients M_x A M_y^T.
#pragma once

#include <memory>
#include <vector>

#include "kernels/sums/plane_plans.h"
#include "src/transforms/boxes.h"
#include "src/transforms/weights.h"

namespace expsum::detail {

// The boxes for a variance and a tolerance, and how far and how finely they interact.
struct BoxPlan {
  BoxPlan(double variance, double tolerance);

  double per_deviation;  // 1 / √variance
  double side;           // Between 2 and 4 standard deviations.
  int reach;             // In boxes.
  std::size_t order;     // The number of polynomials for each axis.
};

class Expansions {
 public:
  using Matrix = kernels::Matrix;

  explicit Expansions(const BoxPlan& plan);

  // Of the sources in a box, whose weights start at `first`.
  std::unique_ptr<Matrix> moments_of(std::span<const PlanePoint> points, PlanePoint corner,
                                     const Weights& weights, std::size_t first);

  // `offset` is how many boxes the sources lie beyond the targets.
  void add_along_x(const Matrix& moments, int offset, Matrix& strip) const;
  void add_along_y(const Matrix& strip, int offset, Matrix& coefficients) const;

  void evaluate(const Matrix& coefficients, std::span<const PlanePoint> points, PlanePoint corner,
                double* sums);

 private:
  // Sets values[k][i] to values[0][i] T_k at point i, for at most kMatrixWidth points.
  void tabulate(std::span<const PlanePoint> points, PlanePoint corner, std::size_t axis,
                Matrix& values) const;

  BoxPlan plan_;
  kernels::ProductSize square_;
  std::vector<Matrix> transfers_;  // The M, from the offset -reach on.
  Matrix along_x_{};
  Matrix along_y_{};
  Matrix work_{};
  Matrix part_{};
};

}  // namespace expsum::detail
