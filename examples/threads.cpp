// A large array on several threads.

#include <expsum/expsum.hpp>
#include <expsum/parallel.hpp>
#include <vector>

int main() {
  const std::vector<double> x(1'000'000, 0.5);
  std::vector<double> y(x.size());
  const expsum::LogSum sum({.terms = 10, .rho = 4});

  expsum::parallel(expsum::erf, x, y);
  expsum::parallel([](auto from, auto to) { expsum::gaussian(from, to, 0.5); }, y, y);
  expsum::parallel(expsum::hypot, x, y, y);
  expsum::parallel(sum, y, y, /*threads=*/2);

  const double expected = sum(expsum::hypot(0.5, expsum::gaussian(expsum::erf(0.5), 0.5)));
  return y == std::vector(x.size(), expected) ? 0 : 1;
}
