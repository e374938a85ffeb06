// The nodes are the roots of a polynomial given by a three-term recurrence. Counting its sign
// changes isolates each root by bisection, and Newton's method in double-double finishes it.

#include "src/sums/rules.h"

#include <array>
#include <expsum/quadrature.hpp>
#include <mutex>
#include <utility>

#include "kernels/sums/plans.h"
#include "src/checks.h"
#include "src/sums/nearest.h"

namespace expsum::detail {
namespace {

// Monic orthogonal polynomials: p[k+1] = (t - shift(k)) p[k] - coupling(k) p[k-1].
struct Laguerre {
  static double shift(int k) { return 2 * k + 1; }
  static double coupling(int k) { return k * k; }
  static DoubleDouble mass() { return 1; }
};

struct Hermite {
  static double shift(int /*k*/) { return 0; }
  static double coupling(int k) { return k / 2.0; }
  static DoubleDouble mass() { return precise::sqrt(precise::kPi); }
};

template <class Family>
int roots_above(int n, double t) {
  int changes = 0;
  bool negative = false;
  double previous = 0;
  double current = 1;
  for (int k = 0; k < n; ++k) {
    previous =
        std::exchange(current, (t - Family::shift(k)) * current - Family::coupling(k) * previous);
    if (current != 0 && (current < 0) != negative) {
      negative = !negative;
      ++changes;
    }
  }
  return changes;
}

template <class Family>
double rough_root(int n, int index) {
  double lower = -256;  // All roots of both families lie between these.
  double upper = 256;
  for (int step = 0; step < 40; ++step) {
    const double middle = (lower + upper) / 2;
    (roots_above<Family>(n, middle) >= n - index ? lower : upper) = middle;
  }
  return upper;  // Exactly the root, where that is 0.
}

template <class Family>
Node refine(int n, double start) {
  Node node{start, 0};
  for (int step = 0; step < 4; ++step) {
    DoubleDouble previous = 0;
    DoubleDouble value = 1;
    DoubleDouble previous_slope = 0;
    DoubleDouble slope = 0;
    DoubleDouble norm = Family::mass();
    for (int k = 0; k < n; ++k) {
      const DoubleDouble factor = node.position - Family::shift(k);
      const double coupling = Family::coupling(k);
      previous_slope = std::exchange(slope, value + factor * slope - coupling * previous_slope);
      previous = std::exchange(value, factor * value - coupling * previous);
      norm = k > 0 ? norm * coupling : norm;
    }
    node = {node.position - value / slope, norm / previous / slope};
  }
  return node;
}

template <class Family>
const std::vector<Node>& rule(int n) {
  struct Slot {
    std::once_flag computed;
    std::vector<Node> nodes;
  };
  // Never destroyed, so that a sum can still be made while the program exits.
  static auto& slots = *new std::array<Slot, kernels::kMostTerms + 1>;
  Slot& slot = slots.at(static_cast<std::size_t>(n));
  std::call_once(slot.computed, [&] {
    slot.nodes.reserve(static_cast<std::size_t>(n));
    for (int index = 0; index < n; ++index) {
      slot.nodes.push_back(
          rounding_to_nearest([&] { return refine<Family>(n, rough_root<Family>(n, index)); }));
    }
  });
  return slot.nodes;
}

template <class Family>
QuadratureRule rounded_rule(std::string_view caller, int n) {
  if (n < 1 || n > kernels::kMostTerms) {
    refuse(caller, "n", "from 1 to 64", n);
  }
  QuadratureRule result;
  for (const Node& node : rule<Family>(n)) {
    result.nodes.push_back(node.position.high);
    result.weights.push_back(node.weight.high);
  }
  return result;
}

}  // namespace

const std::vector<Node>& laguerre_rule(int n) { return rule<Laguerre>(n); }
const std::vector<Node>& hermite_rule(int n) { return rule<Hermite>(n); }

}  // namespace expsum::detail

namespace expsum {

QuadratureRule gauss_laguerre(int n) {
  return detail::rounded_rule<detail::Laguerre>("gauss_laguerre", n);
}

QuadratureRule gauss_hermite(int n) {
  return detail::rounded_rule<detail::Hermite>("gauss_hermite", n);
}

}  // namespace expsum
