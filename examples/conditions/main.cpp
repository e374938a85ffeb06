// Checks the loops against the array functions.

#include <cfenv>
#include <cmath>
#include <cstdio>
#include <expsum/functions.hpp>
#include <vector>

#include "loops.h"

int main() {
  constexpr std::ptrdiff_t kCount = 1000;
  std::vector<double> gaps(kCount);
  for (std::size_t i = 0; i < gaps.size(); ++i) {
    gaps[i] = (static_cast<double>(i) - 500.25) / 32;
  }
  std::vector<double> energies(kCount);
  std::vector<double> logs(kCount);
  pair_energies(gaps.data(), energies.data(), kCount);
  std::feclearexcept(FE_ALL_EXCEPT);
  logs_or_zeros(gaps.data(), logs.data(), kCount);
  bool is_right = std::fetestexcept(FE_INVALID | FE_DIVBYZERO) == 0;

  double sum = 0;
  for (std::size_t i = 0; i < gaps.size(); ++i) {
    const double r = std::abs(std::remainder(gaps[i], 10));
    sum += energies[i];
    is_right = is_right && energies[i] == (r < 4 ? expsum::erfc(r) / r : 0) &&
               logs[i] == (gaps[i] > 0 ? expsum::log(gaps[i]) : 0);
  }
  const double total = total_energy(gaps.data(), kCount);
  std::printf("energy: %.12g\n", total);
  return is_right && std::abs(total - sum) < 1e-12 * sum ? 0 : 1;
}
