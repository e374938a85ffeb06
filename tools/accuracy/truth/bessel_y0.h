#pragma once

#include "tools/accuracy/truth/shared/fixed_orders.h"

namespace expsum::accuracy::truth {

using BesselY0 = Wave<0, true>;

}  // namespace expsum::accuracy::truth
