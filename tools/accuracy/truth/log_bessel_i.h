#pragma once

#include "tools/accuracy/truth/shared/any_orders.h"

namespace expsum::accuracy::truth {

using LogBesselI = AnyOrder<Modified::kI, Scaling::kLog>;

}  // namespace expsum::accuracy::truth
