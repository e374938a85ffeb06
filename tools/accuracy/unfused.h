// The scalar target's formulas on AVX2 vectors: the same operations and bits, ten times as fast.
#pragma once

#include <cstddef>
#include <string_view>

#include "kernels/simd/paths.h"

namespace expsum::accuracy {

using FloatKernel = kernels::Paths (*)(const float* x, float* y, std::size_t count);

// Null for a function that is not promised to be monotone.
[[gnu::visibility("default")]] FloatKernel unfused(std::string_view name);

}  // namespace expsum::accuracy
