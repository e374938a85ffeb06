#pragma once

#include "tools/accuracy/truth/shared/any_orders.h"

namespace expsum::accuracy::truth {

using BesselJn = WholeOrder<false>;

}  // namespace expsum::accuracy::truth
