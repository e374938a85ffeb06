#pragma once

#include "tools/accuracy/truth/shared/fixed_orders.h"

namespace expsum::accuracy::truth {

using BesselJ1 = Wave<1, false>;

}  // namespace expsum::accuracy::truth
