#pragma once

#include "tools/accuracy/truth/shared/any_orders.h"

namespace expsum::accuracy::truth {

using BesselYn = WholeOrder<true>;

}  // namespace expsum::accuracy::truth
