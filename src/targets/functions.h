// The way to each function's kernels: for_double::erf.array(x, y, count), for_float::erf.value(x).
#pragma once

#include <expsum/function_list.h>

#include "src/dispatch.h"
#include "src/strided.h"
#include "src/targets/shapes.h"

namespace expsum::detail {

#define EXPSUM_DECLARE(Shape, name, ...) \
  namespace for_double {                 \
  EXPSUM_DISPATCH(Shape<double>, name)   \
  }                                      \
  namespace for_float {                  \
  EXPSUM_DISPATCH(Shape<float>, name)    \
  }
EXPSUM_FUNCTION_LIST(EXPSUM_DECLARE)
#undef EXPSUM_DECLARE

template <class Entries, class... T>
void apply_strided(const Dispatched<Entries>& f, std::size_t count, Strided<T>... arrays) {
  apply_strided([&f](auto... arguments) { f.array(arguments...); }, count, arrays...);
}

}  // namespace expsum::detail
