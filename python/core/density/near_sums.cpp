// The tree is searched from the nearest node on, and a node that is negligible beside the sum so
// far is left out. A node that is small for its distance is not opened either. With c its centre,
// d = t - c and e = s - c,
//
//   Σ w e^(-|t - s|² / 2) = e^(-|d|² / 2) Σ w e^(-|e|² / 2) e^(d·e),
//
// and Taylor's series of the last factor has a small relative error. So a crowd of sources costs
// little.

#include "python/core/density/near_sums.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "src/targets/functions.h"
#include "src/targets/sums.h"

namespace expsum::python {
namespace {

constexpr std::size_t kLeaf = 96;
constexpr double kLargestProduct = 1.875;  // Of d and e on one axis: the series then errs by 7e-9.
constexpr double kLargestHalfSide = 4;
constexpr double kNegligibleLead = 56;  // e^(-56 / 2) is 7e-13.

double decayed(double shift) { return detail::for_double::exp.value(-shift / 2); }

Scaled operator+(Scaled a, Scaled b) {
  if (a.sum == 0 || (b.sum != 0 && b.shift < a.shift)) {
    std::swap(a, b);
  }
  return {a.sum + (b.sum == 0 || a.shift == b.shift ? b.sum : b.sum * decayed(b.shift - a.shift)),
          a.shift};
}

}  // namespace

Cloud::Cloud(std::span<const double> coordinates, std::span<const double> starts)
    : count_(starts.size()),
      dimensions_(coordinates.size() / count_),
      stride_(count_ + kernels::kDirectLanes),
      numbers_((dimensions_ + 1) * stride_) {
  for (std::size_t axis = 0; axis < dimensions_; ++axis) {
    std::copy_n(&coordinates[axis * count_], count_, along(axis));
  }
  std::copy(starts.begin(), starts.end(), along(dimensions_));
}

// `shift` is a guess, which is corrected if the terms would leave the kernel's range.
Scaled Cloud::sum_of(std::size_t first, std::size_t count, const double* target,
                     double shift) const {
  const kernels::DirectSources sources = {
      &numbers_[first], stride_,
      dimensions_,      count,
      nullptr,          &numbers_[dimensions_ * stride_ + first]};
  const auto sum_with = [&](double guess) {
    return detail::plane.call<&detail::PlaneEntries::sum_directly>(&sources, target, guess);
  };
  const auto [sum, least] = sum_with(shift);
  if (least >= kernels::kFarthest) {
    return {};
  }
  return std::abs(least - shift) < kernels::kMostExponent ? Scaled{sum, shift}
                                                          : Scaled{sum_with(least).sum, least};
}

double Cloud::Node::squared_distance(std::array<double, 2> target) const {
  const auto gap = [&](std::size_t axis) {
    return std::max({lower[axis] - target[axis], target[axis] - upper[axis], 0.0});
  };
  return gap(0) * gap(0) + gap(1) * gap(1);
}

void Cloud::add_node(std::size_t first, std::size_t count) {
  const auto extremes = [&](std::size_t axis) {
    const double* values = along(axis) + first;
    std::pair found(values[0], values[0]);
    for (std::size_t i = 1; i < count; ++i) {
      found = {std::min(found.first, values[i]), std::max(found.second, values[i])};
    }
    return found;
  };
  Node node = {first, count, {}, {}, extremes(dimensions_).first, 0};
  for (std::size_t axis = 0; axis < dimensions_; ++axis) {
    std::tie(node.lower.at(axis), node.upper.at(axis)) = extremes(axis);
  }
  node.lead = node.least_start - 2 * detail::for_double::log.value(static_cast<double>(count));
  nodes_.push_back(std::move(node));
}

// In the middle of the longer side, which is not 0.
void Cloud::split(std::size_t number) {
  const Node& node = nodes_[number];
  const std::size_t axis = node.half_side(1) > node.half_side(0) ? 1 : 0;
  const double middle =
      std::min(node.centre(axis), std::nextafter(node.upper[axis], node.lower[axis]));
  const std::size_t first = node.first;
  const std::size_t end = first + node.count;
  std::size_t border = first;
  for (std::size_t i = first; i < end; ++i) {  // Without a branch on the points.
    const bool is_lower = along(axis)[i] <= middle;
    for (std::size_t k = 0; k <= dimensions_; ++k) {
      std::swap(along(k)[i], along(k)[border]);
    }
    border += static_cast<std::size_t>(is_lower);
  }
  nodes_[number].children = nodes_.size();
  add_node(first, border - first);
  add_node(border, end - border);
}

// Σ w e^(-|e|² / 2) e_x^a e_y^b / (a! b!), with e in half sides and w relative to the largest.
void Cloud::find_moments(Node& node) {
  using kernels::kMatrixWidth;
  const auto work = std::make_unique<std::array<kernels::Matrix, 3>>();
  auto& [along_x, along_y, sums] = *work;
  for (std::size_t done = 0; done < node.count; done += kMatrixWidth) {
    const std::size_t count = std::min(kMatrixWidth, node.count - done);
    std::array<std::array<double, kMatrixWidth>, 2> places{};
    double* weights = along_x.at[0];
    for (std::size_t i = 0; i < count; ++i) {
      double r = along(dimensions_)[node.first + done + i] - node.least_start;
      for (std::size_t axis = 0; axis < dimensions_; ++axis) {
        const double e = along(axis)[node.first + done + i] - node.centre(axis);
        r += e * e;
        places.at(axis)[i] = e == 0 ? 0 : e / std::max(node.half_side(axis), std::abs(e));
      }
      weights[i] = -r / 2;
      along_y.at[i][0] = 1;
    }
    detail::for_double::exp.array(weights, weights, count);
    for (std::size_t k = 1; k < kOrder; ++k) {
      const double inverse = 1 / static_cast<double>(k);
      for (std::size_t i = 0; i < count; ++i) {
        along_x.at[k][i] = along_x.at[k - 1][i] * places[0][i] * inverse;
        along_y.at[i][k] = along_y.at[i][k - 1] * places[1][i] * inverse;
      }
    }
    detail::plane.call<&detail::PlaneEntries::add_product>(
        &along_x, &along_y, &sums, kernels::ProductSize{kOrder, kOrder, count});
  }
  node.moments = std::make_unique<Moments>();
  for (std::size_t a = 0; a < kOrder; ++a) {
    for (std::size_t b = 0; b < kOrder; ++b) {
      (*node.moments)[b][a] = sums.at[a][b];
    }
  }
}

Scaled Cloud::expanded(Node& node, std::array<double, 2> target) {
  if (!node.moments) {
    find_moments(node);
  }
  const double x = target[0] - node.centre(0);
  const double y = target[1] - node.centre(1);
  std::array<double, kOrder> in_x{};
  for (std::size_t b = dimensions_ == 1 ? 1 : kOrder; b-- > 0;) {
    for (std::size_t a = 0; a < kOrder; ++a) {
      in_x[a] = in_x[a] * (y * node.half_side(1)) + (*node.moments)[b][a];
    }
  }
  double sum = 0;
  for (std::size_t a = kOrder; a-- > 0;) {
    sum = sum * (x * node.half_side(0)) + in_x[a];
  }
  return {sum, node.least_start + x * x + y * y};
}

Scaled Cloud::sum_of_near(std::array<double, 2> target) {
  if (nodes_.empty()) {
    add_node(0, count_);
  }
  Scaled total;
  double cutoff = kernels::kFarthest;
  for (waiting_ = {0}; !waiting_.empty();) {
    const std::size_t number = waiting_.back();
    waiting_.pop_back();
    Node& node = nodes_[number];
    const double nearest = node.squared_distance(target);
    if (nearest + node.lead >= cutoff) {
      continue;
    }
    const auto is_small = [&](std::size_t axis) {
      const double half = node.half_side(axis);
      return half <= kLargestHalfSide &&
             half * std::abs(target[axis] - node.centre(axis)) <= kLargestProduct;
    };
    if (node.count <= kLeaf) {
      total = total + sum_of(node.first, node.count, target.data(),
                             total.sum > 0 ? total.shift : nearest + node.least_start);
    } else if (is_small(0) && is_small(1)) {
      total = total + expanded(node, target);
    } else {
      if (node.children == 0) {
        split(number);
      }
      const std::size_t first = nodes_[number].children;
      const auto lead_of = [&](const Node& child) {
        return child.squared_distance(target) + child.least_start;
      };
      const bool first_is_nearer = lead_of(nodes_[first]) <= lead_of(nodes_[first + 1]);
      waiting_.push_back(first_is_nearer ? first + 1 : first);
      waiting_.push_back(first_is_nearer ? first : first + 1);
      continue;
    }
    if (total.sum > 0) {
      cutoff = total.shift - 2 * std::numbers::ln2 * std::ilogb(total.sum) + kNegligibleLead;
    }
  }
  return total;
}

}  // namespace expsum::python
