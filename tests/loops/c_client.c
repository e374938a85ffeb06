/* Plain loops over <math.h>. Each array is taken in two odd parts, so that there are remainders. */
#define _GNU_SOURCE
#include <math.h>

#include "tests/support/client.h"

#define EXPSUM_STEP_Unary(name) a[i] = name(a[i])
#define EXPSUM_STEP_Binary(name) a[i] = name(a[i], b[i])
#define EXPSUM_STEP_TwoResults(name) name(a[i], &a[i], &b[i])

#define EXPSUM_DEFINE(Shape, loop, name, T)                       \
  __attribute__((noinline)) void loop##_part(T* a, T* b, int n) { \
    (void)b;                                                      \
    for (int i = 0; i < n; ++i) {                                 \
      EXPSUM_STEP_##Shape(name);                                  \
    }                                                             \
  }                                                               \
  void loop(T* a, T* b, int n) {                                  \
    loop##_part(a, b, n / 2 + 15);                                \
    loop##_part(a + n / 2 + 15, b + n / 2 + 15, n / 2 - 15);      \
  }
#define EXPSUM_DEFINE_BOTH(Shape, name)             \
  EXPSUM_DEFINE(Shape, name##_double, name, double) \
  EXPSUM_DEFINE(Shape, name##_float, name##f, float)
#define EXPSUM_OF_LIBM(X) EXPSUM_C99_NAMES(X) EXPSUM_C23_NAMES(X) EXPSUM_GNU_NAMES(X)
EXPSUM_OF_LIBM(EXPSUM_DEFINE_BOTH)

#define EXPSUM_DEFINE_PREFIXED(Shape, name)                                  \
  EXPSUM_DEFINE(Shape, prefixed_##name##_double, expsum_math_##name, double) \
  EXPSUM_DEFINE(Shape, prefixed_##name##_float, expsum_math_##name##f, float)
EXPSUM_PREFIXED_NAMES(EXPSUM_DEFINE_PREFIXED)

#define EXPSUM_PREFIXED_LOOP(Shape, name) \
  {#name, prefixed_##name##_double, prefixed_##name##_float},
const struct Loop kClientLoops[] = {EXPSUM_OF_LIBM(EXPSUM_LOOP_OF)
                                        EXPSUM_PREFIXED_NAMES(EXPSUM_PREFIXED_LOOP){0, 0, 0}};
