#include <cmath>
#include <cstdio>
#include <vector>

#include "options.h"

int main() {
  const std::vector<double> strike(21, 100);
  const std::vector<double> years(21, 1);
  const std::vector<double> volatility(21, 0.2);
  const Options options = {strike.data(), years.data(), volatility.data(), 21};
  constexpr double kTrue = 10.450583572185567;  // By mpmath.
  for (const auto price : {price_in_a_loop, price_with_eigen}) {
    std::vector<double> prices(21);
    price(options, /*spot=*/100, /*rate=*/0.05, prices.data());
    std::printf("%.15g\n", prices.front());
    // The first price comes from a vector, and the last from the scalar remainder.
    if (std::abs(prices.front() - kTrue) > 1e-13 || std::abs(prices.back() - kTrue) > 1e-13) {
      return 1;
    }
  }
  return 0;
}
