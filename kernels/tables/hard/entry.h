// What the lists in this folder are made of.
#pragma once

#include <cstdint>

namespace expsum::kernels {

// An input whose true value is so near to a midpoint that the function in double, within its bound,
// may be on either side.
struct HardInput {
  float x;
  float y;
};

}  // namespace expsum::kernels
