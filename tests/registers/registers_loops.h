// A user's loops over <expsum/highway-inl.h>.
#pragma once

#include <span>
#include <string_view>

namespace expsum::test {

// Applies the named function in place with Highway's vectors for `target`, and returns false if
// this build has none. `lanes` is 0 for whole vectors, or 1 or 2. `others` holds second arguments
// or gets second results. The length is a multiple of 16.
bool apply_on_registers(std::string_view target, std::string_view function, int lanes,
                        std::span<double> values, std::span<double> others);
bool apply_on_registers(std::string_view target, std::string_view function, int lanes,
                        std::span<float> values, std::span<float> others);

}  // namespace expsum::test
