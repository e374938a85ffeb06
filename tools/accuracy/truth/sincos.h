#pragma once

#include "tools/accuracy/truth/shared/common.h"

namespace expsum::accuracy::truth {

struct Sincos {
  static constexpr double kBound = 1;
  static constexpr const char* kParts[] = {"sin", "cos"};
};

}  // namespace expsum::accuracy::truth
