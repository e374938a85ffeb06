#pragma once

#include "tools/accuracy/truth/shared/distributions.h"

namespace expsum::accuracy::truth {

using Gammainc = Tail<Family::kGamma, Side::kLower>;

}  // namespace expsum::accuracy::truth
