#pragma once

#include "tools/accuracy/truth/shared/any_orders.h"

namespace expsum::accuracy::truth {

using BesselK = AnyOrder<Modified::kK, Scaling::kNone>;

}  // namespace expsum::accuracy::truth
