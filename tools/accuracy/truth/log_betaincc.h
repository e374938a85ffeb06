#pragma once

#include "tools/accuracy/truth/shared/distributions.h"

namespace expsum::accuracy::truth {

using LogBetaincc = LogOfTail<Family::kBeta, Side::kUpper>;

}  // namespace expsum::accuracy::truth
