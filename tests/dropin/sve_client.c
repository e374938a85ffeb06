/* Calls libmvec's names for SVE, as a compiler does: with a predicate, which ends the loop too. */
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
#define EXPSUM_DEFINE_BOTH(Shape, name)                 \
  EXPSUM_DEFINE(Shape, name##_double, name, double, 64) \
  EXPSUM_DEFINE(Shape, name##_float, name##f, float, 32)
EXPSUM_C99_NAMES(EXPSUM_DEFINE_BOTH)
EXPSUM_C23_NAMES(EXPSUM_DEFINE_BOTH)
EXPSUM_HALF_TURN_NAMES(EXPSUM_DEFINE_BOTH)
EXPSUM_DEFINE_BOTH(Unary, lgamma)
EXPSUM_DEFINE_BOTH(Unary, logp1)

const struct Loop kClientLoops[] = {
    EXPSUM_C99_NAMES(EXPSUM_LOOP_OF) EXPSUM_C23_NAMES(EXPSUM_LOOP_OF)
        EXPSUM_HALF_TURN_NAMES(EXPSUM_LOOP_OF)
            EXPSUM_LOOP_OF(, lgamma){"log1p", logp1_double, logp1_float},
    {0, 0, 0}};
