#pragma once

#include "tools/accuracy/truth/shared/distributions.h"

namespace expsum::accuracy::truth {

using StudentCdf = Tail<Family::kStudent, Side::kLower>;

}  // namespace expsum::accuracy::truth
