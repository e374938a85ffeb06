// Besides its entry in spec/functions.toml, all that the checks know of a function is one struct,
// in the file truth/NAME.h:
//
//   exact        the true value, by MPFR, or by Arb where MPFR lacks the function (see arb.h).
//   quick        optional: the same from the C library, in a type R with at least 11 bits more than
//                the argument's. It is a hundred times faster and within about 0.01 ULP. It screens
//                the inputs, and `exact` then measures the worst ones.
//                It gives NaN itself outside a domain, where the C library is slow.
//   landscape    the ranges that matter, and the edges of the kernel's intervals.
//   kShape       optional: the range of the results, and whether the function is odd or even.
//
// A function of several arguments, or with a relative bound, has space() for a landscape. It may
// have floor(arguments...): a smaller result counts as that large. It may have
// slack(arguments...), by which its relative bound is wider there. An inverse may have
// exact_near(result, arguments...) in place of exact.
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
Value by_type(const Value& for_double, const Value& for_float) {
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
