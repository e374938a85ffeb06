// Two formulas for European calls, written once for any type of numbers V. The file that includes
// this says what the namespace `math` is.
#pragma once

#include <cmath>
#include <numbers>

namespace formulas {

using std::abs;
using std::sqrt;

constexpr double kSpot = 100;
constexpr double kRate = 0.05;
constexpr double kScale = -std::numbers::sqrt2 / 2;
constexpr double kPeak = std::numbers::inv_sqrtpi / std::numbers::sqrt2;

template <class V>
struct Greeks {
  V price, delta, gamma, vega, theta, rho;
};

template <class V>
[[gnu::always_inline]] inline Greeks<V> greeks(const V& strike, const V& years,
                                               const V& volatility) {
  const V root = sqrt(years);
  const V spread = volatility * root;
  const V d1 = (math::log(kSpot / strike) + kRate * years) / spread + 0.5 * spread;
  const V delta = 0.5 * math::erfc(kScale * d1);
  const V owed = 0.5 * strike * math::exp(-kRate * years) * math::erfc(kScale * (d1 - spread));
  const V slope = kPeak * math::exp(-0.5 * d1 * d1) / spread;
  return {.price = kSpot * delta - owed,
          .delta = delta,
          .gamma = slope * (1 / kSpot),
          .vega = kSpot * slope * spread * root,
          .theta = -0.5 * kSpot * slope * volatility * volatility - kRate * owed,
          .rho = years * owed};
}

// Newton's method, from about the point of inflection.
template <class V>
[[gnu::always_inline]] inline V implied_volatility(const V& strike, const V& years,
                                                   const V& price) {
  const V moneyness = math::log(kSpot / strike) + kRate * years;
  const V discounted = strike * math::exp(-kRate * years);
  V spread = sqrt(2 * abs(moneyness)) + 0.1;
#pragma GCC unroll 6
  for (int step = 0; step < 6; ++step) {
    const V d1 = moneyness / spread + 0.5 * spread;
    const V twice =
        kSpot * math::erfc(kScale * d1) - discounted * math::erfc(kScale * (d1 - spread));
    spread -= (0.5 * twice - price) / (kSpot * kPeak * math::exp(-0.5 * d1 * d1));
  }
  return spread / sqrt(years);
}

}  // namespace formulas
