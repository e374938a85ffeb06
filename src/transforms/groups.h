// The terms of a sum that does not grow, as the kernels of a convolution take them.
#pragma once

#include <expsum/exponential_sum.hpp>
#include <string_view>
#include <vector>

#include "kernels/sums/convolution_plans.h"

namespace expsum::detail {

struct Groups {
  std::vector<kernels::Rates> rates;
  std::vector<kernels::Recurrence> at_start;
  int exponent = 0;  // The amplitudes are taken times 2^-this.

  // Refuses a sum that grows. The largest amplitude comes to about 2^wanted_exponent.
  Groups(std::string_view caller, const ExponentialSum& f, int wanted_exponent);
};

}  // namespace expsum::detail
