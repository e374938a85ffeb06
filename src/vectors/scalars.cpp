// The symbols for single values that <expsum/math.h> declares.

#include <expsum/export.h>
#include <expsum/function_list.h>

#include <tuple>

#include "src/targets/functions.h"

#define EXPSUM_SCALAR_Unary(symbol, name, T) \
  EXPSUM_EXPORT T expsum_math_##symbol(T x) { return expsum::detail::for_##T::name.value(x); }
#define EXPSUM_SCALAR_Binary(symbol, name, T)         \
  EXPSUM_EXPORT T expsum_math_##symbol(T x, T y) {    \
    return expsum::detail::for_##T::name.value(x, y); \
  }
#define EXPSUM_SCALAR_TwoResults(symbol, name, T)                       \
  EXPSUM_EXPORT void expsum_math_##symbol(T x, T* first, T* second) {   \
    std::tie(*first, *second) = expsum::detail::for_##T::name.value(x); \
  }
#define EXPSUM_SCALAR_WithVariance(symbol, name, T)
#define EXPSUM_SCALARS(Shape, name, ...)                     \
  EXPSUM_IF_##name(EXPSUM_SCALAR_##Shape(name, name, double) \
                       EXPSUM_SCALAR_##Shape(name##f, name, float))

extern "C" {
EXPSUM_FUNCTION_LIST(EXPSUM_SCALARS)
}
