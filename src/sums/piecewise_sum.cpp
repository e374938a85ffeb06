// The members that the four sums share.

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

#include "src/sums/model.h"

namespace expsum {
namespace {

using detail::Wide;
using Limits = std::numeric_limits<double>;

// Numbers the doubles in their order, with both zeros as 0.
std::int64_t rank_of(double x) {
  return (std::signbit(x) ? -1 : 1) * kernels::bits_of(std::abs(x));
}

double with_rank(std::int64_t rank) {
  return std::copysign(std::bit_cast<double>(std::abs(rank)), static_cast<double>(rank));
}

// The first double in (below, above] whose interval is `index` or a later one. That of `below` is
// earlier, and `above` is the answer if no other is.
double first_in_interval(const detail::SumModel& model, std::int64_t index, double below,
                         double above) {
  std::int64_t low = rank_of(below);
  std::int64_t high = rank_of(above);
  while (low + 1 < high) {
    const std::int64_t middle = std::midpoint(low, high);
    (model.index(with_rank(middle)) < index ? low : high) = middle;
  }
  return with_rank(high);
}

bool is_in_domain(const detail::SumModel& model, double x) {
  return !kernels::is_nan(x) && x >= model.lowest();
}

double finite(double x) { return std::clamp(x, Limits::lowest(), Limits::max()); }

// A double at or above pick(the bound at x). The margin covers the rounding of the bound itself.
template <class Pick>
double bound_at(const detail::SumModel& model, double x, const Pick& pick) {
  if (!is_in_domain(model, x)) {
    return Limits::quiet_NaN();
  }
  if (std::isinf(x)) {
    return 0;
  }
  return detail::rounding_to_nearest([&] {
    const Wide bound = pick(model.bound(x)) * (1 + 0x1p-20);
    if (bound > Limits::max()) {
      return Limits::infinity();
    }
    const auto rounded = static_cast<double>(bound);
    return rounded < bound ? with_rank(rank_of(rounded) + 1) : rounded;
  });
}

bool all_finite(const std::vector<double>& values) {
  return std::all_of(values.begin(), values.end(), [](double v) { return std::isfinite(v); });
}

}  // namespace

PiecewiseSum::PiecewiseSum(std::shared_ptr<const detail::SumModel> model)
    : model_(std::move(model)) {}

void PiecewiseSum::operator()(std::span<const double> x, std::span<double> y) const {
  detail::check_arrays({model_->name()}, x, y);
  model_->evaluate(x.data(), y.data(), x.size());
}

void PiecewiseSum::operator()(std::span<double> values) const { (*this)(values, values); }

double PiecewiseSum::operator()(double x) const {
  model_->evaluate(&x, &x, 1);
  return x;
}

Order PiecewiseSum::order() const noexcept { return model_->order(); }

double PiecewiseSum::error_bound(double x) const {
  return bound_at(*model_, x, [](auto bound) { return bound.total(); });
}

double PiecewiseSum::truncation_bound(double x) const {
  return bound_at(*model_, x, [](auto bound) { return bound.truncation; });
}

double PiecewiseSum::relative_error_bound(double x) const {
  return bound_at(*model_, x, [](auto bound) -> Wide {
    // At the zeros of log and erf the sums are exact.
    return bound.size == 0 ? 0 : bound.total() / bound.size;
  });
}

// The edges are found by asking the kernel, so they are the very places where it changes sums.
Interval PiecewiseSum::interval(double x) const {
  const double lowest = model_->lowest();
  if (!is_in_domain(*model_, x)) {
    detail::refuse(model_->name(), "x", "at least " + detail::text(lowest), x);
  }
  x = finite(x);
  const std::int64_t index = model_->index(x);
  const bool is_first = model_->index(finite(lowest)) == index;
  return {index, is_first ? lowest : first_in_interval(*model_, index, lowest, x),
          first_in_interval(*model_, index + 1, x, Limits::infinity())};
}

ExponentialSum PiecewiseSum::terms(std::int64_t index) const {
  const std::int64_t first = model_->index(finite(model_->lowest()));
  const std::int64_t last = model_->index(Limits::max());
  if (index < first || index > last) {
    detail::refuse(model_->name(), "index must be from " + std::to_string(first) + " to " +
                                       std::to_string(last) + ", but is " + std::to_string(index));
  }
  ExponentialSum::Coefficients coefficients =
      detail::rounding_to_nearest([&] { return model_->terms(index); });
  if (!all_finite(coefficients.weights) || !all_finite(coefficients.exponents)) {
    detail::refuse(model_->name(), "the coefficients of interval " + std::to_string(index) +
                                       " are too large for doubles");
  }
  return ExponentialSum(std::move(coefficients));
}

}  // namespace expsum
