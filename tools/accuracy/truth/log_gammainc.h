#pragma once

#include "tools/accuracy/truth/shared/distributions.h"

namespace expsum::accuracy::truth {

using LogGammainc = LogOfTail<Family::kGamma, Side::kLower>;

}  // namespace expsum::accuracy::truth
