#include "src/fits/gaussian.h"

#include <cmath>
#include <expsum/whole_range.hpp>

#include "kernels/tables/gaussian_fit.h"
#include "src/sums/model.h"

namespace expsum {
namespace detail {

void check_gaussian_tolerance(std::string_view caller, double tolerance) {
  constexpr double kLeast = 1e-13;
  check_positive(caller, "tolerance", tolerance);
  if (tolerance < kLeast) {
    refuse(caller, "tolerance",
           "at least " + text(kLeast) + ", which the rounding of doubles allows", tolerance);
  }
}

GaussianTerms shortest_gaussian(std::string_view caller, double tolerance, bool integrated,
                                double roundings) {
  using Fits = kernels::GaussianFitTable<double>;
  check_gaussian_tolerance(caller, tolerance);
  GaussianTerms sum{};
  for (std::size_t count = 1; count <= std::size(Fits::kErrors); ++count) {
    sum = {{&Fits::kTerms[count * (count - 1) / 2], count},
           Fits::kErrors[count - 1][integrated ? 1 : 0]};
    for (const auto& [cosine, sine, exponent, frequency] : sum.terms) {
      const double divisor =
          integrated ? precise::kPi.high * (exponent * exponent + frequency * frequency) : 1;
      sum.error += roundings * kRoundoff * std::sqrt((cosine * cosine + sine * sine) / divisor);
    }
    if (sum.error <= tolerance) {
      break;
    }
  }
  return sum;
}

double absolute_error(std::string_view caller, Tolerance tolerance) {
  if (is_second(caller, "kind", tolerance.kind)) {
    refuse(caller,
           "the tolerance must be absolute, since no such sum decays as fast as the Gaussian");
  }
  return tolerance.error;
}

}  // namespace detail

Fit fit_gaussian(double variance, Tolerance tolerance) {
  using namespace detail;
  constexpr std::string_view kCaller = "fit_gaussian";
  check_positive(kCaller, "variance", variance);
  const double error = absolute_error(kCaller, tolerance);
  return rounding_to_nearest([&] {
    const GaussianTerms sum = shortest_gaussian(kCaller, error, false);
    const DoubleDouble scale = precise::gaussian_scale(variance);
    ExponentialSum::Coefficients coefficients;
    for (const auto& [cosine, sine, exponent, frequency] : sum.terms) {
      coefficients.weights.push_back(cosine);
      coefficients.sine_weights.push_back(sine);
      coefficients.exponents.push_back((scale * exponent).high);
      coefficients.frequencies.push_back((scale * frequency).high);
    }
    return Fit{ExponentialSum(std::move(coefficients)), sum.error};
  });
}

}  // namespace expsum
