// Derivatives and integrals of an ExponentialSum, term by term.
#pragma once

#include <expsum/exponential_sum.hpp>

namespace expsum::detail {

ExponentialSum::Coefficients derivative(const ExponentialSum::Coefficients& sum);
ExponentialSum::Coefficients antiderivative(const ExponentialSum::Coefficients& sum);

// The ends differ, and neither is a NaN.
double integral(const ExponentialSum::Coefficients& c, double from, double to);

}  // namespace expsum::detail
