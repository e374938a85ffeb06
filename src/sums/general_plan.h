// Sets an ExponentialSum up for its kernel.
#pragma once

#include <expsum/exponential_sum.hpp>

#include "kernels/sums/plans.h"

namespace expsum::detail {

// The coefficients are finite, and the four columns have one length.
kernels::GeneralPlan general_plan(const ExponentialSum::Coefficients& coefficients);

}  // namespace expsum::detail
