#pragma once

#include "tools/accuracy/truth/shared/fixed_orders.h"

namespace expsum::accuracy::truth {

using BesselY1 = Wave<1, true>;

}  // namespace expsum::accuracy::truth
