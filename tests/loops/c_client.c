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
EXPSUM_LIBM_NAMES(EXPSUM_DEFINE_BOTH)

const struct Loop kClientLoops[] = {EXPSUM_LIBM_NAMES(EXPSUM_LOOP_OF){0, 0, 0}};
