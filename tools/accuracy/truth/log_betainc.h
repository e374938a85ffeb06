#pragma once

#include "tools/accuracy/truth/shared/distributions.h"

namespace expsum::accuracy::truth {

using LogBetainc = LogOfTail<Family::kBeta, Side::kLower>;

}  // namespace expsum::accuracy::truth
