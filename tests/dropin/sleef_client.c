/* Calls SLEEF through its own header, on the widest vectors that the compiler flags allow. */
#include <sleef.h>
#include <string.h>

#include "tests/support/client.h"

#if defined(__AVX512F__)
#define EXPSUM_WIDTH(X, ...) X(__m512d, d8, __m512, f16, __VA_ARGS__)
#elif defined(__AVX__)
#define EXPSUM_WIDTH(X, ...) X(__m256d, d4, __m256, f8, __VA_ARGS__)
#else
#define EXPSUM_WIDTH(X, ...) X(__m128d, d2, __m128, f4, __VA_ARGS__)
#endif

#define EXPSUM_DEFINE(loop, step, T, Vector)                         \
  static void loop(T* a, T* b, int n) {                              \
    for (int i = 0; i < n; i += (int)(sizeof(Vector) / sizeof(T))) { \
      Sleef_##Vector##_2 v;                                          \
      memcpy(&v.x, a + i, sizeof v.x);                               \
      memcpy(&v.y, b + i, sizeof v.y);                               \
      step;                                                          \
      memcpy(a + i, &v.x, sizeof v.x);                               \
      memcpy(b + i, &v.y, sizeof v.y);                               \
    }                                                                \
  }
#define EXPSUM_DEFINE_BOTH(Doubles, d, Floats, f, name, ulp, result, take)                    \
  EXPSUM_DEFINE(name##ulp##_double, result = Sleef_##name##d##_##ulp(take(v.x, v.y)), double, \
                Doubles)                                                                      \
  EXPSUM_DEFINE(name##ulp##_float, result = Sleef_##name##f##_##ulp(take(v.x, v.y)), float, Floats)

#define EXPSUM_ALL(X) EXPSUM_U10_NAMES(X##_10) EXPSUM_U15_NAMES(X##_15) EXPSUM_U35_NAMES(X##_35)
#define EXPSUM_LOOPS_10(name, Kernel, letters, take) \
  EXPSUM_WIDTH(EXPSUM_DEFINE_BOTH, name, u10, v.x, take)
#define EXPSUM_LOOPS_15(name, Kernel, letters, take) \
  EXPSUM_WIDTH(EXPSUM_DEFINE_BOTH, name, u15, v.x, take)
#define EXPSUM_LOOPS_35(name, Kernel, letters, take) \
  EXPSUM_WIDTH(EXPSUM_DEFINE_BOTH, name, u35, v.x, take)
EXPSUM_ALL(EXPSUM_LOOPS)
EXPSUM_WIDTH(EXPSUM_DEFINE_BOTH, sincos, u10, v, EXPSUM_TAKE_1)
EXPSUM_WIDTH(EXPSUM_DEFINE_BOTH, sincos, u35, v, EXPSUM_TAKE_1)
EXPSUM_WIDTH(EXPSUM_DEFINE_BOTH, sincospi, u35, v, EXPSUM_TAKE_1)

#define EXPSUM_ENTRY_10(name, ...) {#name, name##u10_double, name##u10_float},
#define EXPSUM_ENTRY_15(name, ...) {#name, name##u15_double, name##u15_float},
#define EXPSUM_ENTRY_35(name, ...) {#name, name##u35_double, name##u35_float},
const struct Loop kClientLoops[] = {EXPSUM_ALL(EXPSUM_ENTRY) EXPSUM_ENTRY_10(
    sincos, ) EXPSUM_ENTRY_35(sincos, ) EXPSUM_ENTRY_35(sincospi, ){0, 0, 0}};
