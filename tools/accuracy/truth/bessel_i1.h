#pragma once

#include "tools/accuracy/truth/shared/fixed_orders.h"

namespace expsum::accuracy::truth {

using BesselI1 = FixedModified<1, 1, false>;

}  // namespace expsum::accuracy::truth
