// Black-Scholes prices of European calls, written in several ways.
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

// With the spot and rate of formulas.h. There is a row of `count` for each member of Greeks.
void greeks_in_blocks(const Options& options, double* rows);
void volatilities_in_blocks(const Options& options, const double* prices, double* out);
