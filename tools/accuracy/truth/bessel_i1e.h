#pragma once

#include "tools/accuracy/truth/shared/fixed_orders.h"

namespace expsum::accuracy::truth {

using BesselI1e = FixedModified<1, 1, true>;

}  // namespace expsum::accuracy::truth
