#pragma once

#include "tools/accuracy/truth/shared/fixed_orders.h"

namespace expsum::accuracy::truth {

using BesselK0e = FixedModified<-1, 0, true>;

}  // namespace expsum::accuracy::truth
