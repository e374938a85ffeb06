#pragma once

#include "tools/accuracy/truth/shared/fixed_orders.h"

namespace expsum::accuracy::truth {

using BesselK0 = FixedModified<-1, 0, false>;

}  // namespace expsum::accuracy::truth
