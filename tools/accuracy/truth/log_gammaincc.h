#pragma once

#include "tools/accuracy/truth/shared/distributions.h"

namespace expsum::accuracy::truth {

using LogGammaincc = LogOfTail<Family::kGamma, Side::kUpper>;

}  // namespace expsum::accuracy::truth
