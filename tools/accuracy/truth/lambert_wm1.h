#pragma once

#include "tools/accuracy/truth/shared/lamberts.h"

namespace expsum::accuracy::truth {

using LambertWm1 = LambertBranch<true>;

}  // namespace expsum::accuracy::truth
