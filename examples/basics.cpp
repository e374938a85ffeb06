// The three call forms.

#include <cmath>
#include <cstdio>
#include <expsum/all.hpp>
#include <vector>

int main() {
  std::vector<double> x = {-1, 0, 0.5, 3};
  std::vector<double> y(x.size());
  expsum::erf(x, y);                       // y[i] = erf(x[i]); float works too
  expsum::gaussian(x, /*variance=*/0.25);  // in place
  const double tail = expsum::erfc(26);    // one value

  std::printf("%s: erf(0.5) = %.17g, erfc(26) = %.17g\n", expsum::active_target().data(), y[2],
              tail);
  const bool right = std::abs(y[2] - std::erf(0.5)) < 1e-15 &&
                     std::abs(x[0] - std::exp(-2)) < 1e-15 &&
                     std::abs(tail / std::erfc(26) - 1) < 1e-15;
  return right ? 0 : 1;
}
