// All that the checks know of a function is one struct, in the file truth/NAME.h:
//
//   kBound       the largest error that is promised, in ULP, on targets with FMA. The headers and
//                the docs take it from here.
//   exact        the true value, by MPFR.
//   quick        the same from the C library, in a type R with at least 11 bits more than the
//                argument's. It is a hundred times faster and within about 0.01 ULP. It screens the
//                inputs, and MPFR then measures the worst ones.
//                It gives NaN itself outside a domain, where the C library is slow.
//   landscape    the ranges that matter, and the edges of the kernel's intervals.
//
// A function of two arguments has kPlane for a landscape. One with two results has kParts: the two
// functions whose bits it gives.
#pragma once

#include <cmath>
#include <functional>
#include <limits>
#include <numbers>

#include "kernels/simd/format.h"
#include "tools/accuracy/catalog.h"

namespace expsum::accuracy::truth {

using kernels::kIsDouble;

inline constexpr Range kEverything = {-std::numeric_limits<double>::infinity(),
                                      std::numeric_limits<double>::infinity()};

template <class T, class Value = double>
Value by_type(Value for_double, Value for_float) {
  return kIsDouble<T> ? for_double : for_float;
}

template <class T>
Range range(Range for_double, Range for_float) {
  return by_type<T>(for_double, for_float);
}

// at(0), at(1), ..., at(count - 1)
template <class At>
std::vector<double> sequence(std::size_t count, const At& at) {
  std::vector<double> values(count);
  for (std::size_t i = 0; i < count; ++i) {
    values[i] = at(static_cast<double>(i));
  }
  return values;
}

}  // namespace expsum::accuracy::truth
