#include "src/transforms/expansions.h"

#include <algorithm>
#include <cmath>

#include "src/sums/complex.h"
#include "src/targets/sums.h"

namespace expsum::detail {
namespace {

using kernels::kMatrixWidth;
using kernels::Matrix;

void add_matrix_product(const Matrix& a, const Matrix& b, Matrix& c, kernels::ProductSize size) {
  plane.call<&PlaneEntries::add_product>(&a, &b, &c, size);
}

void transpose(const Matrix& from, Matrix& to, std::size_t rows, std::size_t columns) {
  for (std::size_t j = 0; j < columns; ++j) {
    for (std::size_t i = 0; i < rows; ++i) {
      to.at[j][i] = from.at[i][j];
    }
  }
}

double bell_at(double distance) {
  constexpr std::array<double, kernels::kDirectLanes> kOrigin{};
  const kernels::DirectSources one = {kOrigin.data(), 0, 1, 1, nullptr, nullptr};
  return plane.call<&PlaneEntries::sum_directly>(&one, &distance, 0.0).sum;
}

}  // namespace

// Half of the tolerance goes to the sources that are out of reach, and the other to interpolation.
// For a half side h, Cramér's bound on the Gaussian's derivatives gives 2.2 (h/2)^p / √p! for one
// variable. With Lebesgue's constant, the four variables make at most 8.2 times that.
BoxPlan::BoxPlan(double variance, double tolerance)
    : per_deviation(1 / std::sqrt(variance)),
      side(std::ldexp(4.0, std::ilogb(std::sqrt(variance)))),
      order(0) {
  tolerance = std::min(tolerance, 0.1);
  const double width = side * per_deviation;
  reach = static_cast<int>(std::ceil(std::sqrt(2 * 0.6932 * (1 - std::ilogb(tolerance))) / width));
  for (double error = 2.2 * 8.2; error > tolerance / 2 || order % 4 != 0;) {
    error *= width / 4 / std::sqrt(static_cast<double>(++order));
  }
}

Expansions::Expansions(const BoxPlan& plan)
    : plan_(plan),
      square_{plan.order, (plan.order + 7) / 8 * 8, plan.order},
      transfers_(2 * static_cast<std::size_t>(plan.reach) + 1) {
  const std::size_t order = plan.order;
  std::vector<double> cosines(4 * order);  // Of the multiples of π / (2 order).
  const Complex step =
      exponential(Complex{0, Wide(precise::kPi) / (2 * static_cast<double>(order))});
  Complex turned = {1};
  for (double& cosine : cosines) {
    cosine = static_cast<double>(turned.real);
    turned = turned * step;
  }
  // The coefficients of a polynomial are this times its values at the nodes.
  Matrix& from_values = along_x_;
  for (std::size_t k = 0; k < order; ++k) {
    for (std::size_t i = 0; i < order; ++i) {
      from_values.at[k][i] =
          cosines[k * (2 * i + 1) % cosines.size()] * (k == 0 ? 1 : 2) / static_cast<double>(order);
    }
  }
  transpose(from_values, along_y_, order, order);
  const double half_side = plan.side * plan.per_deviation / 2;
  const auto reach = static_cast<std::size_t>(plan.reach);
  for (std::size_t offset = 0; offset <= reach; ++offset) {
    for (std::size_t i = 0; i < order; ++i) {
      for (std::size_t j = 0; j < order; ++j) {
        work_.at[i][j] = bell_at(half_side * (cosines[2 * j + 1] - cosines[2 * i + 1] +
                                              2 * static_cast<double>(offset)));
      }
    }
    part_ = {};
    add_matrix_product(from_values, work_, part_, square_);
    add_matrix_product(part_, along_y_, transfers_[reach + offset], square_);
    if (offset > 0) {
      transpose(transfers_[reach + offset], transfers_[reach - offset], order, order);
    }
  }
}

void Expansions::tabulate(std::span<const PlanePoint> points, PlanePoint corner, std::size_t axis,
                          Matrix& values) const {
  std::array<double, kMatrixWidth> places{};
  const double scale = 2 / plan_.side;
  for (std::size_t i = 0; i < points.size(); ++i) {
    places[i] = (points[i][axis] - corner[axis]) * scale - 1;
  }
  for (std::size_t i = 0; i < kMatrixWidth; ++i) {
    values.at[1][i] = values.at[0][i] * places[i];
  }
  plane.call<&PlaneEntries::continue_chebyshev>(places.data(), &values, plan_.order);
}

std::unique_ptr<Matrix> Expansions::moments_of(std::span<const PlanePoint> points,
                                               PlanePoint corner, const Weights& weights,
                                               std::size_t first) {
  auto moments = std::make_unique<Matrix>();
  part_ = work_ = {};
  std::fill_n(along_y_.at[0], kMatrixWidth, 1);
  for (std::size_t done = 0; done < points.size(); done += kMatrixWidth) {
    const auto some = points.subspan(done, std::min(kMatrixWidth, points.size() - done));
    for (std::size_t i = 0; i < some.size(); ++i) {
      along_x_.at[0][i] = weights[first + done + i];
    }
    tabulate(some, corner, 0, along_x_);
    tabulate(some, corner, 1, along_y_);
    transpose(along_y_, work_, plan_.order, some.size());
    add_matrix_product(along_x_, work_, part_, {square_.rows, square_.columns, some.size()});
    plane.call<&PlaneEntries::fold_matrix>(moments.get(), &part_, square_);
  }
  return moments;
}

void Expansions::add_along_x(const Matrix& moments, int offset, Matrix& strip) const {
  add_matrix_product(transfers_.begin()[plan_.reach + offset], moments, strip, square_);
}

// The transpose of an M is that of the opposite offset.
void Expansions::add_along_y(const Matrix& strip, int offset, Matrix& coefficients) const {
  add_matrix_product(strip, transfers_.begin()[plan_.reach - offset], coefficients, square_);
}

void Expansions::evaluate(const Matrix& coefficients, std::span<const PlanePoint> points,
                          PlanePoint corner, double* sums) {
  std::fill_n(along_x_.at[0], kMatrixWidth, 1);
  std::fill_n(along_y_.at[0], kMatrixWidth, 1);
  for (std::size_t done = 0; done < points.size(); done += kMatrixWidth) {
    const auto some = points.subspan(done, std::min(kMatrixWidth, points.size() - done));
    tabulate(some, corner, 0, along_x_);
    tabulate(some, corner, 1, along_y_);
    work_ = {};
    add_matrix_product(coefficients, along_y_, work_,
                       {plan_.order, (some.size() + 7) / 8 * 8, plan_.order});
    std::array<double, kMatrixWidth> values;
    plane.call<&PlaneEntries::column_products>(&along_x_, &work_, plan_.order, values.data());
    std::copy_n(values.begin(), some.size(), sums + done);
  }
}

}  // namespace expsum::detail
