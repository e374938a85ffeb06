#pragma once

#include "tools/accuracy/truth/shared/fixed_orders.h"

namespace expsum::accuracy::truth {

using BesselJ0 = Wave<0, false>;

}  // namespace expsum::accuracy::truth
