// Finds where float results step the wrong way.
#pragma once

#include <cstdint>

#include "tools/accuracy/catalog.h"

namespace expsum::accuracy {

struct Reversals {
  std::uint64_t inputs = 0;
  std::uint64_t count = 0;
  float first = 0;  // The next float after this one gives the first.
};

// Over every float in the trend's domain. A NaN counts as a reversal.
Reversals find_reversals(const ArrayCall<float>& call, Trend trend);

}  // namespace expsum::accuracy
