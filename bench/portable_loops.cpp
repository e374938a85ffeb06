// For the report on the portable header: loops over each of its functions, or with
// EXPSUM_IN_LIBRARY over the library's calls on one value.

#include <expsum_portable.h>

#include <cstddef>
#include <expsum/all.hpp>

#include "tools/generated/portable_names.h"

// x holds all first arguments, then all second ones, and so on.
#define EXPSUM_AT_1 x[i]
#define EXPSUM_AT_2 x[i], x[n + i]
#define EXPSUM_AT_3 x[i], x[n + i], x[2 * n + i]
#define EXPSUM_LOOP(symbol, T, call)                        \
  extern "C" void symbol(const T* x, T* y, std::size_t n) { \
    for (std::size_t i = 0; i < n; ++i) {                   \
      y[i] = call;                                          \
    }                                                       \
  }
#ifdef EXPSUM_IN_LIBRARY
#define EXPSUM_NAMED(name, f) expsum::name
#else
#define EXPSUM_NAMED(name, f) expsum_portable_##name##f
#endif
#define EXPSUM_LOOPS(name, arguments)                                             \
  EXPSUM_LOOP(name##_double, double, EXPSUM_NAMED(name, )(EXPSUM_AT_##arguments)) \
  EXPSUM_LOOP(name##_float, float, EXPSUM_NAMED(name, f)(EXPSUM_AT_##arguments))
EXPSUM_PORTABLE_NAMES(EXPSUM_LOOPS)
