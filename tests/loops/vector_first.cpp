// In libc++, <vector> defines the overloads of <cmath>.

// clang-format off
#include <vector>
#include <cmath>
// clang-format on

double sum_of_overloads(const std::vector<float>& x, int n) {
  return std::exp(x[0]) + std::erf(x[1]) + std::atan2(x[2], x[3]) + std::log(n) + std::cos(x[4]);
}
