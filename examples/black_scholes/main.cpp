#include <array>
#include <cmath>
#include <cstdio>
#include <vector>

#include "options.h"

namespace {

bool formulas_are_right() {
  constexpr std::size_t kCount = 200;  // Two blocks and a part.
  const std::vector<double> strike(kCount, 100);
  const std::vector<double> years(kCount, 1);
  const std::vector<double> volatility(kCount, 0.2);
  const Options options = {strike.data(), years.data(), volatility.data(), kCount};
  // The price and its derivatives, by mpmath.
  constexpr std::array kGreeks = {10.450583572185566, 0.6368306511756191, 0.018762017345846895,
                                  37.524034691693785, -6.414027546438196, 53.23248154537634};
  std::vector<double> rows(kGreeks.size() * kCount);
  std::vector<double> implied(kCount);
  greeks_in_blocks(options, rows.data());
  volatilities_in_blocks(options, rows.data(), implied.data());
  bool is_right = true;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    is_right = is_right && std::abs(rows[i] / kGreeks[i / kCount] - 1) < 1e-14 &&
               std::abs(implied[i % kCount] - 0.2) < 1e-14;
  }
  return is_right;
}

}  // namespace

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
  return formulas_are_right() ? 0 : 1;
}
