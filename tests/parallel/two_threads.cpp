#include <algorithm>
#include <atomic>
#include <cmath>
#include <expsum/expsum.hpp>
#include <expsum/parallel.hpp>
#include <vector>

extern "C" bool runs_on_two_threads() {
  std::vector<double> values(100'000, INFINITY);
  std::atomic<int> team = 0;
  expsum::parallel(
      [&](auto x, auto y) {
        team = omp_get_num_threads();
        expsum::erf(x, y);
      },
      values, values, 2);
  return team == 2 && std::ranges::count(values, 1.0) == std::ssize(values);
}
