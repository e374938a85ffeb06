#pragma once

#include "tools/accuracy/truth/shared/distributions.h"

namespace expsum::accuracy::truth {

using Gammaincinv = Quantile<Family::kGamma, Side::kLower>;

}  // namespace expsum::accuracy::truth
