// What an expsum_series is.
#pragma once

#include <expsum/exponential_sum.hpp>

struct expsum_series {
  expsum::ExponentialSum value;
};
