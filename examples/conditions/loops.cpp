// Loops with conditions. Their target links expsum::math, and adds -fno-trapping-math and
// -fopenmp-simd.

#include "loops.h"

#include <cmath>

namespace {

constexpr double kBox = 10;
constexpr double kCutoff = 4;

inline double pair_energy(double gap) {
  const double r = std::abs(gap - kBox * std::floor(gap / kBox + 0.5));
  return r < kCutoff ? std::erfc(r) / r : 0;
}

}  // namespace

void pair_energies(const double* gaps, double* energies, std::ptrdiff_t count) {
  for (std::ptrdiff_t i = 0; i < count; ++i) {
    energies[i] = pair_energy(gaps[i]);
  }
}

double total_energy(const double* gaps, std::ptrdiff_t count) {
  double sum = 0;
#pragma omp simd reduction(+ : sum)
  for (std::ptrdiff_t i = 0; i < count; ++i) {
    sum += pair_energy(gaps[i]);
  }
  return sum;
}

void logs_or_zeros(const double* x, double* y, std::ptrdiff_t count) {
  for (std::ptrdiff_t i = 0; i < count; ++i) {
    y[i] = x[i] > 0 ? x[i] : 1;
  }
  for (std::ptrdiff_t i = 0; i < count; ++i) {
    y[i] = std::log(y[i]);
  }
}
