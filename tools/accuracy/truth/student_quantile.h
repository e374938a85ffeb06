#pragma once

#include "tools/accuracy/truth/shared/distributions.h"

namespace expsum::accuracy::truth {

using StudentQuantile = Quantile<Family::kStudent, Side::kLower>;

}  // namespace expsum::accuracy::truth
