#pragma once

#include "tools/accuracy/truth/shared/any_orders.h"

namespace expsum::accuracy::truth {

using BesselIe = AnyOrder<Modified::kI, Scaling::kScaled>;

}  // namespace expsum::accuracy::truth
