// What the screens and their callers agree on.
#pragma once

#include <cstddef>

namespace expsum::kernels {

inline constexpr std::size_t kScreenedLength = 1024;

// From here on SciPy's erfc underflows, and reports it also where the result is 1 or 2.
inline constexpr double kLargeArgument = 26;

}  // namespace expsum::kernels
