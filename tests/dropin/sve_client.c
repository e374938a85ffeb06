/* Calls libmvec's names for SVE, or with EXPSUM_OWN_SYMBOLS those of <expsum/math.h>, as a compiler
 * does: with a predicate, which ends the loop too. */
#include <arm_sve.h>

#include "tests/support/client.h"

#define EXPSUM_DEFINE(loop, symbol, take, T, bits)                                            \
  extern svfloat##bits##_t symbol(take(svfloat##bits##_t, svfloat##bits##_t), svbool_t);      \
  void loop(T* a, T* b, int n) {                                                              \
    (void)b;                                                                                  \
    for (int i = 0; i < n; i += svcntb() / sizeof(T)) {                                       \
      const svbool_t active = svwhilelt_b##bits(i, n);                                        \
      svst1(active, a + i, symbol(take(svld1(active, a + i), svld1(active, b + i)), active)); \
    }                                                                                         \
  }
#define EXPSUM_DEFINE_AS(name, stem, take)             \
  EXPSUM_DEFINE(name##_double, stem, take, double, 64) \
  EXPSUM_DEFINE(name##_float, stem##f, take, float, 32)

#ifdef EXPSUM_OWN_SYMBOLS
#define EXPSUM_DEFINE_BOTH(name, Kernel, letters, take) \
  EXPSUM_DEFINE_AS(name, _ZGVsMx##letters##_expsum_math_##name, take)
#define EXPSUM_ALL_NAMES(X) EXPSUM_C99_NAMES(X) EXPSUM_PREFIXED_NAMES(X)
#define EXPSUM_OTHER_LOOPS
#else
#define EXPSUM_DEFINE_BOTH(name, Kernel, letters, take) \
  EXPSUM_DEFINE_AS(name, _ZGVsMx##letters##_##name, take)
#define EXPSUM_ALL_NAMES EXPSUM_ARMABI_NAMES
#define EXPSUM_OTHER_LOOPS {"log1p", logp1_double, logp1_float},
EXPSUM_DEFINE_BOTH(logp1, , v, EXPSUM_TAKE_1)
#endif
EXPSUM_ALL_NAMES(EXPSUM_DEFINE_BOTH)

const struct Loop kClientLoops[] = {EXPSUM_ALL_NAMES(EXPSUM_LOOP_OF) EXPSUM_OTHER_LOOPS{0, 0, 0}};
