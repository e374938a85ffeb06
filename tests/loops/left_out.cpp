// For a build that has erf alone: the other functions stay with libm.

#include <cmath>

int main() {
  const volatile float one = 1;
  const float x = one;
  const double y = one;
  const double sum = std::erf(y) + std::pow(y, 1.5) + std::exp(x) + std::sin(y) * std::cos(y) +
                     std::cos(x) + std::exp2(y) + std::tgamma(x);
  return std::abs(sum - 8.5559336) < 1e-6 ? 0 : 1;
}
