// Sets an ExponentialSum up for its kernel.
#pragma once

#include <cmath>
#include <expsum/exponential_sum.hpp>

#include "kernels/sums/plans.h"

namespace expsum::detail {

// The |y| at which rate y reaches `size`, or else the largest double.
inline double reach(double size, double rate) {
  return std::abs(rate) > size / kernels::kLargest<double> ? size / std::abs(rate)
                                                           : kernels::kLargest<double>;
}

// The coefficients are finite, and the four columns have one length.
kernels::GeneralPlan general_plan(const ExponentialSum::Coefficients& coefficients);

}  // namespace expsum::detail
