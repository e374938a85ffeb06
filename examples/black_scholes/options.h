// Black-Scholes prices of European calls, written twice.
#pragma once

#include <cstddef>

struct Options {
  const double* strike;
  const double* years;
  const double* volatility;
  std::ptrdiff_t count;
};

void price_in_a_loop(const Options& options, double spot, double rate, double* prices);
void price_with_eigen(const Options& options, double spot, double rate, double* prices);
