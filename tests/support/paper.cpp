#include "tests/support/paper.h"

#include <cmath>
#include <expsum/quadrature.hpp>
#include <map>
#include <span>

namespace expsum::test::paper {
namespace {

const Big kRootPi = sqrt(Big::pi());

// A polynomial of degree n, and the one before it.
struct Pair {
  Big previous;
  Big value;
};

Pair laguerre_polynomials(int n, const Big& t) {
  Pair p{0, 1};
  for (int k = 0; k < n; ++k) {
    p = {p.value, ((2 * k + 1 - t) * p.value - k * p.previous) / (k + 1)};
  }
  return p;
}

Pair hermite_polynomials(int n, const Big& t) {
  Pair p{0, 1};
  for (int k = 0; k < n; ++k) {
    p = {p.value, 2 * t * p.value - 2 * k * p.previous};
  }
  return p;
}

Node laguerre_node(int n, Big t) {
  for (int step = 0; step < 2; ++step) {
    const Pair p = laguerre_polynomials(n, t);
    t = t - t * p.value / (n * (p.value - p.previous));
  }
  const Big next = (n + 1) * laguerre_polynomials(n + 1, t).value;
  return {t, t / (next * next)};
}

Node hermite_node(int n, Big t) {
  for (int step = 0; step < 2; ++step) {
    const Pair p = hermite_polynomials(n, t);
    t = t - p.value / (2 * n * p.previous);
  }
  Big numerator = kRootPi / 2;
  for (int k = 1; k <= n; ++k) {
    numerator = numerator * 2 * k;
  }
  const Big previous = n * hermite_polynomials(n, t).previous;
  return {t, numerator / (previous * previous)};
}

template <QuadratureRule (*kStart)(int), Node (*kRefine)(int, Big)>
const std::vector<Node>& rule(int n) {
  static std::map<int, std::vector<Node>> rules;
  std::vector<Node>& nodes = rules[n];
  if (nodes.empty()) {
    for (const double t : kStart(n).nodes) {
      nodes.push_back(kRefine(n, t));
    }
  }
  return nodes;
}

std::span<const Node> positive_nodes(int n) {
  return std::span(hermite(n)).last(static_cast<std::size_t>(n / 2));
}

Big big(std::int64_t integer) { return static_cast<double>(integer); }

// (2/√π) times the integral of the cosine sum from b to b + d.
Big erf_part(int n, const Big& b, const Big& d) {
  const Big decay = exp(-2 * b * d);
  Big sum;
  for (const auto& [t, w] : positive_nodes(n)) {
    sum = sum + w * (b + decay * (t * sin(2 * t * d) - b * cos(2 * t * d))) / (b * b + t * t);
  }
  return 2 / Big::pi() * exp(-b * b) * sum;
}

}  // namespace

const std::vector<Node>& laguerre(int n) { return rule<gauss_laguerre, laguerre_node>(n); }
const std::vector<Node>& hermite(int n) { return rule<gauss_hermite, hermite_node>(n); }

Evaluation reciprocal(Order order, double a, bool left_edge, std::int64_t j, double x) {
  const Big rho = order.rho;
  const Big ratio = left_edge ? 1 + 2 / rho : (rho + 1) / (rho - 1);
  const Big edge = a * pow(ratio, big(j));
  const Big scale = left_edge ? edge : edge * (rho + 1) / rho;
  const Big s = Big(a) + x;
  Big sum;
  for (const auto& [t, w] : laguerre(order.terms)) {
    sum = sum + w / scale * exp(-t * (s / scale - 1));
  }
  return {sum, 1 / edge, log(s / edge) / log(ratio)};
}

Evaluation logarithm(Order order, bool reduced, std::int64_t index, double x) {
  const Big rho = order.rho;
  const Big ratio = (rho + 1) / (rho - 1);
  const double per_power = std::ceil((1 / log(ratio)).to_double());
  const double k = reduced ? std::floor(static_cast<double>(index) / per_power) : 0;
  const Big j = big(index) - k * per_power;
  const Big rest = x * exp(Big(-k));
  const Big scale = (rho + 1) / rho * pow(ratio, j);
  Big sum = k;
  for (const auto& [t, w] : laguerre(order.terms)) {
    sum = sum + w / t *
                    ((j + 1) * exp(t / (rho + 1)) - j * exp(-t / (rho - 1)) -
                     exp(t * (1 - rest / scale)));
  }
  return {sum, abs(sum) + 1, log(rest) / log(ratio) - j};
}

Evaluation gaussian(Order order, double variance, std::int64_t j, double x) {
  const Big sigma = variance;
  const Big length = 2 * sqrt(order.terms * sigma / exp(Big(1))) / order.rho;
  const Big b = big(j) * length;
  const Big factor = exp(b * b / (2 * sigma) - b * x / sigma);
  Big sum;
  for (const auto& [t, w] : positive_nodes(order.terms)) {
    sum = sum + w * cos(sqrt(2 / sigma) * t * (x - b));
  }
  // The rounding of x - b reaches the exponent and the angles in proportion to its size.
  return {2 / kRootPi * factor * sum, factor * (1 + (x - b) * (x - b) / (2 * sigma)),
          (x - b) / length};
}

Evaluation error_function(Order order, bool equal_parts, std::int64_t j, double x) {
  constexpr double kNothingLeft = 7.5;
  const Big length = sqrt(2 * order.terms / exp(Big(1))) / order.rho;
  // The last interval reaches to infinity. There, equal parts have all but their greatest length.
  const Big step = equal_parts && j < std::int64_t{1} << 51 ? x / big(j + 1) : length;
  Big sum;
  for (std::int64_t i = 0; i <= j && big(i) * step < kNothingLeft; ++i) {
    const Big rest = x - big(i) * step;
    sum = sum + erf_part(order.terms, big(i) * step, i < j || rest > 2 * step ? step : rest);
  }
  return {sum, abs(sum) * (1 + length / 2), x / length - big(j)};
}

}  // namespace expsum::test::paper
