// Tries floats one after the other, to find the hard inputs and any wrong result.
#pragma once

#include <cstdint>
#include <vector>

#include "kernels/rounded/midpoints.h"
#include "tools/accuracy/catalog.h"

namespace expsum::accuracy {

struct RoundingFindings {
  std::vector<kernels::HardInput> hard;  // With the results of MPFR.
  std::uint64_t wrong_hard = 0;          // Results that a current list would mend.
  std::uint64_t wrong_others = 0;
  float first_wrong_other = 0;
  std::uint64_t decided_by_mpfr = 0;
};

// Over the floats with bits from `first` up to `end`, which are multiples of 2^16.
RoundingFindings search_rounding(const Function<float>& function, std::uint64_t first = 0,
                                 std::uint64_t end = std::uint64_t{1} << 32);

}  // namespace expsum::accuracy
