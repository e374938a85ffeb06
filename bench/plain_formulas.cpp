// The example's formulas in plain loops, for the modules of loops.cpp.

#include <cmath>
#include <cstddef>

namespace math = std;
#include "examples/black_scholes/formulas.h"

#define EXPSUM_VISIBLE extern "C" __attribute__((visibility("default"))) void

// The rows of x are the strikes, years, volatilities and prices.
EXPSUM_VISIBLE in_a_loop_greeks(const double* x, double* y, std::ptrdiff_t count) {
#pragma GCC ivdep
  for (std::ptrdiff_t i = 0; i < count; ++i) {
    const auto found = formulas::greeks(x[i], x[count + i], x[2 * count + i]);
    y[i] = found.price;
    y[count + i] = found.delta;
    y[2 * count + i] = found.gamma;
    y[3 * count + i] = found.vega;
    y[4 * count + i] = found.theta;
    y[5 * count + i] = found.rho;
  }
}

EXPSUM_VISIBLE in_a_loop_volatilities(const double* x, double* y, std::ptrdiff_t count) {
  for (std::ptrdiff_t i = 0; i < count; ++i) {
    y[i] = formulas::implied_volatility(x[i], x[count + i], x[3 * count + i]);
  }
}
