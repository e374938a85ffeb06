// A potential as a table, and its force from that.

#include <cmath>
#include <cstdio>
#include <expsum/table.hpp>
#include <vector>

int main() {
  const auto morse = [](double r) { return std::exp(2 - 2 * r) - 2 * std::exp(1 - r); };
  const expsum::Table potential(morse, 0.1, 20, {.rtol = 1e-13});
  const expsum::Table slope = potential.derivative();
  const std::vector<double> distances = {0.5, 1, 2.5};
  std::vector<double> slopes(distances.size());
  slope(distances, slopes);
  const double depth = potential(1.0);

  std::printf("depth %.15g, sampled error %.1e\n", depth, potential.error());
  const double expected = 2 * std::exp(-1.5) - 2 * std::exp(-3.0);
  return std::abs(depth + 1) < 1e-13 && std::abs(slopes[2] / expected - 1) < 1e-10 ? 0 : 1;
}
