#pragma once

#include "tools/accuracy/truth/shared/distributions.h"

namespace expsum::accuracy::truth {

using Betaincc = Tail<Family::kBeta, Side::kUpper>;

}  // namespace expsum::accuracy::truth
