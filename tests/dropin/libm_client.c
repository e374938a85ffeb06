/* Plain loops over <math.h>, which -O3 -ffast-math turns into calls of the vector function ABI. */
#define _GNU_SOURCE
#include <math.h>

#include "tests/support/client.h"

#define EXPSUM_DEFINE(loop, T, step)                          \
  void loop(T* restrict a, T* restrict b, int n) {            \
    (void)b;                                                  \
    _Pragma("omp simd") for (int i = 0; i < n; ++i) { step; } \
  }

/* Only recent C libraries declare the vector variants on Arm. GCC has none of sincos there. */
#ifdef __aarch64__
#define EXPSUM_DECLARE(name, Kernel, letters, take)                       \
  __attribute__((simd("notinbranch"))) double name(take(double, double)); \
  __attribute__((simd("notinbranch"))) float name##f(take(float, float));
EXPSUM_LIBMVEC_NAMES(EXPSUM_DECLARE)
#undef EXPSUM_SINCOS_LOOP
#define EXPSUM_SINCOS_LOOP
#else
EXPSUM_DEFINE(sincos_double, double, sincos(a[i], &a[i], &b[i]))
EXPSUM_DEFINE(sincos_float, float, sincosf(a[i], &a[i], &b[i]))
#endif

#define EXPSUM_DEFINE_BOTH(name, Kernel, letters, take)               \
  EXPSUM_DEFINE(name##_double, double, a[i] = name(take(a[i], b[i]))) \
  EXPSUM_DEFINE(name##_float, float, a[i] = name##f(take(a[i], b[i])))
EXPSUM_LIBMVEC_NAMES(EXPSUM_DEFINE_BOTH)

const struct Loop kClientLoops[] = {EXPSUM_LIBMVEC_NAMES(EXPSUM_LOOP_OF)
                                        EXPSUM_SINCOS_LOOP{0, 0, 0}};
