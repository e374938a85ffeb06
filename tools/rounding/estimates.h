// The estimates of kernels/rounded/ before they are rounded, which the library never shows.
#pragma once

#include <string_view>
#include <vector>

namespace expsum::accuracy {

// Without FMA, at the floats in x. It is 0 where the function has none.
std::vector<double> estimates(std::string_view name, const std::vector<double>& x);

}  // namespace expsum::accuracy
