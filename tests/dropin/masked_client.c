/* Calls the masked names of SLEEF's GNU ABI library for AVX-512. sincos is called for the even
 * lanes and for the odd ones, and leaves each set of results without gaps. */
#include <immintrin.h>

#include "tests/support/client.h"

#define EXPSUM_CALL_Unary(name, T, Vector, lanes, size)     \
  extern Vector _ZGVeM##lanes##v_##name(Vector, __mmask16); \
  (void)b;                                                  \
  *(Vector##_u*)a = _ZGVeM##lanes##v_##name(*(Vector##_u*)a, 0xffff)
#define EXPSUM_CALL_Binary(name, T, Vector, lanes, size)             \
  extern Vector _ZGVeM##lanes##vv_##name(Vector, Vector, __mmask16); \
  *(Vector##_u*)a = _ZGVeM##lanes##vv_##name(*(Vector##_u*)a, *(Vector##_u*)b, 0xffff)
#define EXPSUM_CALL_TwoResults(name, T, Vector, lanes, size)                        \
  extern void _ZGVeM##lanes##vl##size##l##size##_##name(Vector, T*, T*, __mmask16); \
  const Vector x = *(Vector##_u*)a;                                                 \
  for (int odd = 0; odd < 2; ++odd) {                                               \
    T sines[lanes];                                                                 \
    T cosines[lanes];                                                               \
    _ZGVeM##lanes##vl##size##l##size##_##name(x, sines, cosines, 0x5555 << odd);    \
    for (int k = 0; k < lanes / 2; ++k) {                                           \
      a[2 * k + odd] = sines[k];                                                    \
      b[2 * k + odd] = cosines[k];                                                  \
    }                                                                               \
  }

#define EXPSUM_DEFINE(Shape, loop, name, T, Vector, lanes, size) \
  void loop(T* a, T* b, int n) {                                 \
    for (; n > 0; n -= lanes, a += lanes, b += lanes) {          \
      EXPSUM_CALL_##Shape(name, T, Vector, lanes, size);         \
    }                                                            \
  }
#define EXPSUM_DEFINE_BOTH(Shape, name)                            \
  EXPSUM_DEFINE(Shape, name##_double, name, double, __m512d, 8, 8) \
  EXPSUM_DEFINE(Shape, name##_float, name##f, float, __m512, 16, 4)
EXPSUM_GNUABI_NAMES(EXPSUM_DEFINE_BOTH)

const struct Loop kClientLoops[] = {EXPSUM_GNUABI_NAMES(EXPSUM_LOOP_OF){0, 0, 0}};
