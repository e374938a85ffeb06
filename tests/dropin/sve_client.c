/* Calls libmvec's names for SVE, or with EXPSUM_OWN_SYMBOLS those of <expsum/math.h>, as a compiler
 * does: with a predicate, which ends the loop too. */
#include <arm_sve.h>

#include "tests/support/client.h"

#define EXPSUM_CALL_Unary(name, Vector)            \
  extern Vector _ZGVsMxv_##name(Vector, svbool_t); \
  (void)b;                                         \
  const Vector result = _ZGVsMxv_##name(svld1(active, a + i), active)
#define EXPSUM_CALL_Binary(name, Vector)                    \
  extern Vector _ZGVsMxvv_##name(Vector, Vector, svbool_t); \
  const Vector result = _ZGVsMxvv_##name(svld1(active, a + i), svld1(active, b + i), active)

#define EXPSUM_DEFINE(Shape, loop, name, T, bits)       \
  void loop(T* a, T* b, int n) {                        \
    for (int i = 0; i < n; i += svcntb() / sizeof(T)) { \
      const svbool_t active = svwhilelt_b##bits(i, n);  \
      EXPSUM_CALL_##Shape(name, svfloat##bits##_t);     \
      svst1(active, a + i, result);                     \
    }                                                   \
  }
#define EXPSUM_DEFINE_AS(Shape, name, symbol)             \
  EXPSUM_DEFINE(Shape, name##_double, symbol, double, 64) \
  EXPSUM_DEFINE(Shape, name##_float, symbol##f, float, 32)

#ifdef EXPSUM_OWN_SYMBOLS
#define EXPSUM_DEFINE_BOTH(Shape, name) EXPSUM_DEFINE_AS(Shape, name, expsum_math_##name)
#define EXPSUM_ALL_NAMES(X) EXPSUM_C99_NAMES(X) EXPSUM_PREFIXED_NAMES(X)
#define EXPSUM_OTHER_LOOPS
#else
#define EXPSUM_DEFINE_BOTH(Shape, name) EXPSUM_DEFINE_AS(Shape, name, name)
#define EXPSUM_ALL_NAMES(X) \
  EXPSUM_C99_NAMES(X) EXPSUM_C23_NAMES(X) EXPSUM_HALF_TURN_NAMES(X) X(Unary, lgamma)
#define EXPSUM_OTHER_LOOPS {"log1p", logp1_double, logp1_float},
EXPSUM_DEFINE_BOTH(Unary, logp1)
#endif
EXPSUM_ALL_NAMES(EXPSUM_DEFINE_BOTH)

const struct Loop kClientLoops[] = {EXPSUM_ALL_NAMES(EXPSUM_LOOP_OF) EXPSUM_OTHER_LOOPS{0, 0, 0}};
