// Chains and loops with conditions, as a module that `scripts/report swap` builds with and without
// expsum::math.

#include <cmath>
#include <cstddef>

#include "examples/black_scholes/loop.cpp"
#include "examples/conditions/loops.cpp"
#include "tools/generated/names.h"

#define EXPSUM_CASE(name, T)                                                                     \
  extern "C" __attribute__((visibility("default"))) void name([[maybe_unused]] const T* x, T* y, \
                                                              std::ptrdiff_t count)

// Each argument waits for the last result. Second arguments follow the first ones.
#define EXPSUM_CHAIN_IN(T, name, take)                    \
  EXPSUM_CASE(name##_##T, T) {                            \
    T last = 0;                                           \
    for (std::ptrdiff_t i = 0; i < count; ++i) {          \
      const T first = x[i] + std::copysign(T{0}, last);   \
      y[i] = last = std::name(take(first, x[count + i])); \
    }                                                     \
  }
#define EXPSUM_CHAIN(name, Kernel, letters, take) \
  EXPSUM_CHAIN_IN(double, name, take) EXPSUM_CHAIN_IN(float, name, take)
EXPSUM_C99_NAMES(EXPSUM_CHAIN)

EXPSUM_CASE(ricker, double) {
  double v = x[0];
  for (std::ptrdiff_t i = 0; i < count; ++i) {
    y[i] = v = v * std::exp(2.8 * (1 - v));
  }
}

EXPSUM_CASE(pendulum, double) {
  double angle = x[0];
  double speed = 0;
  for (std::ptrdiff_t i = 0; i < count; ++i) {
    speed -= 0.01 * std::sin(angle);
    y[i] = angle += 0.01 * speed;
  }
}

// Solves Kepler's equation.
EXPSUM_CASE(newton, double) {
  for (std::ptrdiff_t i = 0; i < count; ++i) {
    double angle = x[i];
    for (double step = 1; std::abs(step) > 1e-12; angle -= step) {
      step = (angle - 0.6 * std::sin(angle) - x[i]) / (1 - 0.6 * std::cos(angle));
    }
    y[i] = angle;
  }
}

EXPSUM_CASE(prices, double) { price_in_a_loop({x, x + count, x + 2 * count, count}, 100, 0.03, y); }
EXPSUM_CASE(energies, double) { pair_energies(x, y, count); }
EXPSUM_CASE(energy, double) { *y = total_energy(x, count); }
