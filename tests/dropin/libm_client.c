/* Plain loops over <math.h>, which -O3 -ffast-math turns into calls of the vector function ABI. */
#define _GNU_SOURCE
#include <math.h>

#include "tests/support/client.h"

/* Only recent C libraries declare the vector variants on Arm. GCC has none of sincos there. */
#ifdef __aarch64__
#define EXPSUM_DECLARE_Unary(name, T) __attribute__((simd("notinbranch"))) T name(T);
#define EXPSUM_DECLARE_Binary(name, T) __attribute__((simd("notinbranch"))) T name(T, T);
#define EXPSUM_DECLARE_TwoResults(name, T)
#define EXPSUM_DECLARE(Shape, name) \
  EXPSUM_DECLARE_##Shape(name, double) EXPSUM_DECLARE_##Shape(name##f, float)
EXPSUM_LIBMVEC_NAMES(EXPSUM_DECLARE)
#define EXPSUM_ENTRY_TwoResults(name)
#else
#define EXPSUM_ENTRY_TwoResults(name) EXPSUM_LOOP_OF(, name)
#endif

#define EXPSUM_STEP_Unary(name) a[i] = name(a[i])
#define EXPSUM_STEP_Binary(name) a[i] = name(a[i], b[i])
#define EXPSUM_STEP_TwoResults(name) name(a[i], &a[i], &b[i])

#define EXPSUM_DEFINE(Shape, loop, name, T)                                        \
  void loop(T* restrict a, T* restrict b, int n) {                                 \
    (void)b;                                                                       \
    _Pragma("omp simd") for (int i = 0; i < n; ++i) { EXPSUM_STEP_##Shape(name); } \
  }
#define EXPSUM_DEFINE_BOTH(Shape, name)             \
  EXPSUM_DEFINE(Shape, name##_double, name, double) \
  EXPSUM_DEFINE(Shape, name##_float, name##f, float)
EXPSUM_LIBMVEC_NAMES(EXPSUM_DEFINE_BOTH)

#define EXPSUM_ENTRY_Unary(name) EXPSUM_LOOP_OF(, name)
#define EXPSUM_ENTRY_Binary(name) EXPSUM_LOOP_OF(, name)
#define EXPSUM_ENTRY(Shape, name) EXPSUM_ENTRY_##Shape(name)
const struct Loop kClientLoops[] = {EXPSUM_LIBMVEC_NAMES(EXPSUM_ENTRY){0, 0, 0}};
