#include <numbers>

#include "options.h"

#ifdef WITH_EIGENS_FUNCTIONS  // For the benchmark.
#include <unsupported/Eigen/SpecialFunctions>
namespace math = Eigen;
#else
#include <expsum/eigen.hpp>
namespace math = expsum;
#endif

void price_with_eigen(const Options& options, double spot, double rate, double* prices) {
  const auto view = [&](const double* start) { return Eigen::ArrayXd::Map(start, options.count); };
  const auto strike = view(options.strike);
  const auto years = view(options.years);
  auto out = Eigen::ArrayXd::Map(prices, options.count);
  constexpr double kScale = -std::numbers::sqrt2 / 2;
  // Eigen computes an expression wherever it is used, so those that are used twice are stored.
  const Eigen::ArrayXd spread = view(options.volatility) * years.sqrt();
  const Eigen::ArrayXd d1 = (math::log(spot / strike) + rate * years) / spread + spread / 2;
  const auto discounted = strike * math::exp(-rate * years);
  out = (spot * math::erfc(kScale * d1) - discounted * math::erfc(kScale * (d1 - spread))) / 2;
}
