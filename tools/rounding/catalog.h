// The correctly rounded floats, with what tests, benchmarks and the search need.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "kernels/rounded/midpoints.h"
#include "tools/accuracy/catalog.h"

namespace expsum::accuracy {

struct RoundedFunction {
  Function<float> function;  // Its calls are those of expsum::cr.
  std::span<const kernels::HardInput> hard;
  std::uint64_t searched;  // The fingerprint() that the last search saw on this kind of target.
};

// Those with one result.
std::vector<RoundedFunction> rounded_catalog();

// Throws std::invalid_argument for an unknown name.
RoundedFunction find_rounded(std::string_view name);

// A hash of what the rounded floats are made from: the function in double on the active target, and
// the estimate. Almost any change of these changes it, though hardly any changes a float.
std::uint64_t fingerprint(std::string_view name);

}  // namespace expsum::accuracy
