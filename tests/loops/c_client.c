/* Plain loops over <math.h>. Each array is taken in two odd parts, so that there are remainders. */
#define _GNU_SOURCE
#include <math.h>

#include "tests/support/client.h"

#define EXPSUM_DEFINE(loop, T, step)                              \
  __attribute__((noinline)) void loop##_part(T* a, T* b, int n) { \
    (void)b;                                                      \
    for (int i = 0; i < n; ++i) {                                 \
      step;                                                       \
    }                                                             \
  }                                                               \
  void loop(T* a, T* b, int n) {                                  \
    loop##_part(a, b, n / 2 + 15);                                \
    loop##_part(a + n / 2 + 15, b + n / 2 + 15, n / 2 - 15);      \
  }
#define EXPSUM_DEFINE_AS(loop, name, take)                            \
  EXPSUM_DEFINE(loop##_double, double, a[i] = name(take(a[i], b[i]))) \
  EXPSUM_DEFINE(loop##_float, float, a[i] = name##f(take(a[i], b[i])))

#define EXPSUM_DEFINE_BOTH(name, Kernel, letters, take) EXPSUM_DEFINE_AS(name, name, take)
#define EXPSUM_OF_LIBM(X) EXPSUM_C99_NAMES(X) EXPSUM_C23_NAMES(X)
EXPSUM_OF_LIBM(EXPSUM_DEFINE_BOTH)
EXPSUM_DEFINE(sincos_double, double, sincos(a[i], &a[i], &b[i]))
EXPSUM_DEFINE(sincos_float, float, sincosf(a[i], &a[i], &b[i]))

#define EXPSUM_DEFINE_PREFIXED(name, Kernel, letters, take) \
  EXPSUM_DEFINE_AS(prefixed_##name, expsum_math_##name, take)
EXPSUM_PREFIXED_NAMES(EXPSUM_DEFINE_PREFIXED)

#define EXPSUM_PREFIXED_LOOP(name, ...) {#name, prefixed_##name##_double, prefixed_##name##_float},
const struct Loop kClientLoops[] = {EXPSUM_OF_LIBM(
    EXPSUM_LOOP_OF) EXPSUM_SINCOS_LOOP EXPSUM_PREFIXED_NAMES(EXPSUM_PREFIXED_LOOP){0, 0, 0}};
