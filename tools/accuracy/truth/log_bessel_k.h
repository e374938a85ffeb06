#pragma once

#include "tools/accuracy/truth/shared/any_orders.h"

namespace expsum::accuracy::truth {

using LogBesselK = AnyOrder<Modified::kK, Scaling::kLog>;

}  // namespace expsum::accuracy::truth
