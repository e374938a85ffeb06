#pragma once

#include "tools/accuracy/truth/shared/lamberts.h"

namespace expsum::accuracy::truth {

using LambertW0 = LambertBranch<false>;

}  // namespace expsum::accuracy::truth
