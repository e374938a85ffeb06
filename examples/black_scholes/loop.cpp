// This file knows nothing of expsum. Its target links expsum::math.

#include <cmath>
#include <numbers>

#include "options.h"

void price_in_a_loop(const Options& options, double spot, double rate, double* prices) {
  const auto [strike, years, volatility, count] = options;
  constexpr double kScale = -std::numbers::sqrt2 / 2;
  for (std::ptrdiff_t i = 0; i < count; ++i) {
    const double spread = volatility[i] * std::sqrt(years[i]);
    const double d1 = (std::log(spot / strike[i]) + rate * years[i]) / spread + spread / 2;
    const double discounted = strike[i] * std::exp(-rate * years[i]);
    prices[i] =
        (spot * std::erfc(kScale * d1) - discounted * std::erfc(kScale * (d1 - spread))) / 2;
  }
}
