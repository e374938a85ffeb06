#pragma once

#include "tools/accuracy/truth/shared/distributions.h"

namespace expsum::accuracy::truth {

using Betainc = Tail<Family::kBeta, Side::kLower>;

}  // namespace expsum::accuracy::truth
