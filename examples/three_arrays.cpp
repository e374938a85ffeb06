// Two arguments, and two results.

#include <cmath>
#include <expsum/expsum.hpp>
#include <vector>

int main() {
  const std::vector<double> x = {0, 4, 9};
  const std::vector<double> y = {0, 1, 2};
  std::vector<double> out(x.size());
  std::vector<double> sines(x.size());
  std::vector<double> cosines(x.size());

  expsum::pow(x, y, out);    // out[i] = pow(x[i], y[i])
  expsum::pow(x, 2.5, out);  // either argument may be one value
  expsum::sincos(x, sines, cosines);
  const auto [sine, cosine] = expsum::sincos(expsum::atan2(3, 4));

  const bool right = out == std::vector<double>{0, 32, 243} && sines[0] == 0 && cosines[0] == 1 &&
                     std::abs(sine - 0.6) + std::abs(cosine - 0.8) < 1e-15;
  return right ? 0 : 1;
}
