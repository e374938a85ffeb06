// Complex numbers on their way to the kernels.
#pragma once

#include <complex>
#include <type_traits>

#include "kernels/simd/format.h"

namespace expsum::detail {

// For an array of std::complex, or of the parts themselves as C passes it.
template <class Element>
auto* as_parts(Element* array) {
  using Parts = kernels::PartsOf<decltype(std::real(*array))>;
  return reinterpret_cast<std::conditional_t<std::is_const_v<Element>, const Parts, Parts>*>(array);
}

}  // namespace expsum::detail
