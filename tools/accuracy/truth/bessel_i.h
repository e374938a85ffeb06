#pragma once

#include "tools/accuracy/truth/shared/any_orders.h"

namespace expsum::accuracy::truth {

using BesselI = AnyOrder<Modified::kI, Scaling::kNone>;

}  // namespace expsum::accuracy::truth
