/* Calls VML through its own header, a part of the elements in each of a function's eight forms. */
#include <mkl_vml.h>

#include "tests/support/client.h"

#define EXPSUM_PLAIN_Unary a + at, a + at
#define EXPSUM_PLAIN_Binary a + at, b + at, a + at
#define EXPSUM_PLAIN_TwoResults a + at, a + at, b + at
#define EXPSUM_STRIDED_Unary a + at, 4, a + at, 4
#define EXPSUM_STRIDED_Binary a + at, 4, b + at, 4, a + at, 4
#define EXPSUM_STRIDED_TwoResults a + at, 4, a + at, 4, b + at, 4

#define EXPSUM_FOUR(letter, Name, step, ...)                          \
  v##letter##Name(n / 8, __VA_ARGS__);                                \
  at += (step);                                                       \
  vm##letter##Name(n / 8, __VA_ARGS__, VML_HA);                       \
  at += (step);                                                       \
  v##letter##Name##_64(n / 8, __VA_ARGS__);                           \
  at += (step);                                                       \
  vm##letter##Name##_64(n / 8, __VA_ARGS__, VML_LA | VML_FTZDAZ_OFF); \
  at += (step);

#define EXPSUM_DEFINE(Shape, loop, letter, Name, T)         \
  static void loop(T* a, T* b, int n) {                     \
    int at = 0;                                             \
    (void)b;                                                \
    EXPSUM_FOUR(letter, Name, n / 8, EXPSUM_PLAIN_##Shape)  \
    EXPSUM_FOUR(letter, Name##I, 1, EXPSUM_STRIDED_##Shape) \
  }
#define EXPSUM_DEFINE_BOTH(Shape, name, Name)          \
  EXPSUM_DEFINE(Shape, name##_double, d, Name, double) \
  EXPSUM_DEFINE(Shape, name##_float, s, Name, float)
EXPSUM_VML_NAMES(EXPSUM_DEFINE_BOTH)

#define EXPSUM_ENTRY(Shape, name, Name) EXPSUM_LOOP_OF(Shape, name)
const struct Loop kClientLoops[] = {EXPSUM_VML_NAMES(EXPSUM_ENTRY){0, 0, 0}};
