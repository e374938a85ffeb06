/* Calls the masked names of SLEEF's GNU ABI library for AVX-512. sincos is called for the even
 * lanes and for the odd ones, and leaves each set of results without gaps. */
#include <immintrin.h>

#include "tests/support/client.h"

#define EXPSUM_DEFINE(loop, symbol, take, T, Vector, lanes)                     \
  extern Vector symbol(take(Vector, Vector), __mmask16);                        \
  void loop(T* a, T* b, int n) {                                                \
    for (; n > 0; n -= lanes, a += lanes, b += lanes) {                         \
      *(Vector##_u*)a = symbol(take(*(Vector##_u*)a, *(Vector##_u*)b), 0xffff); \
    }                                                                           \
  }
#define EXPSUM_DEFINE_BOTH(name, Kernel, letters, take)                             \
  EXPSUM_DEFINE(name##_double, _ZGVeM8##letters##_##name, take, double, __m512d, 8) \
  EXPSUM_DEFINE(name##_float, _ZGVeM16##letters##_##name##f, take, float, __m512, 16)
EXPSUM_GNUABI_NAMES(EXPSUM_DEFINE_BOTH)

#define EXPSUM_DEFINE_SINCOS(name, symbol, T, Vector, lanes) \
  extern void symbol(Vector, T*, T*, __mmask16);             \
  void name##_##T(T* a, T* b, int n) {                       \
    for (; n > 0; n -= lanes, a += lanes, b += lanes) {      \
      const Vector x = *(Vector##_u*)a;                      \
      for (int odd = 0; odd < 2; ++odd) {                    \
        T sines[lanes];                                      \
        T cosines[lanes];                                    \
        symbol(x, sines, cosines, 0x5555 << odd);            \
        for (int k = 0; k < lanes / 2; ++k) {                \
          a[2 * k + odd] = sines[k];                         \
          b[2 * k + odd] = cosines[k];                       \
        }                                                    \
      }                                                      \
    }                                                        \
  }
#define EXPSUM_DEFINE_PAIR(name, ...)                                 \
  EXPSUM_DEFINE_SINCOS(name, _ZGVeM8vl8l8_##name, double, __m512d, 8) \
  EXPSUM_DEFINE_SINCOS(name, _ZGVeM16vl4l4_##name##f, float, __m512, 16)
EXPSUM_PAIR_NAMES(EXPSUM_DEFINE_PAIR)

const struct Loop kClientLoops[] = {EXPSUM_GNUABI_NAMES(EXPSUM_LOOP_OF)
                                        EXPSUM_PAIR_NAMES(EXPSUM_LOOP_OF){0, 0, 0}};
