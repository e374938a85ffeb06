#pragma once

#include "tools/accuracy/truth/shared/any_orders.h"

namespace expsum::accuracy::truth {

using BesselKe = AnyOrder<Modified::kK, Scaling::kScaled>;

}  // namespace expsum::accuracy::truth
