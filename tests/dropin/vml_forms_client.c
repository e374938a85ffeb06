/* Calls VML through its own header, a part of the elements in each of a function's eight forms. */
#include <mkl_vml.h>

#include "tests/support/client.h"

/* The operands, without and with strides. The first result replaces the first argument. */
#define EXPSUM_ONE_RESULT(take, form) take(form##_A, form##_B), form##_A
#define EXPSUM_TWO_RESULTS(take, form) form##_A, form##_A, form##_B
#define EXPSUM_PLAIN_A a + at
#define EXPSUM_PLAIN_B b + at
#define EXPSUM_STRIDED_A a + at, 4
#define EXPSUM_STRIDED_B b + at, 4

#define EXPSUM_FOUR(letter, Name, step, ...)                          \
  v##letter##Name(n / 8, __VA_ARGS__);                                \
  at += (step);                                                       \
  vm##letter##Name(n / 8, __VA_ARGS__, VML_HA);                       \
  at += (step);                                                       \
  v##letter##Name##_64(n / 8, __VA_ARGS__);                           \
  at += (step);                                                       \
  vm##letter##Name##_64(n / 8, __VA_ARGS__, VML_LA | VML_FTZDAZ_OFF); \
  at += (step);

#define EXPSUM_DEFINE(loop, letter, Name, T, operands, take)        \
  static void loop(T* a, T* b, int n) {                             \
    int at = 0;                                                     \
    (void)b;                                                        \
    EXPSUM_FOUR(letter, Name, n / 8, operands(take, EXPSUM_PLAIN))  \
    EXPSUM_FOUR(letter, Name##I, 1, operands(take, EXPSUM_STRIDED)) \
  }
#define EXPSUM_DEFINE_BOTH(name, Name, letters, take)                    \
  EXPSUM_DEFINE(name##_double, d, Name, double, EXPSUM_ONE_RESULT, take) \
  EXPSUM_DEFINE(name##_float, s, Name, float, EXPSUM_ONE_RESULT, take)
EXPSUM_VML_NAMES(EXPSUM_DEFINE_BOTH)
#define EXPSUM_DEFINE_PAIR(name, Name, ...)                           \
  EXPSUM_DEFINE(name##_double, d, Name, double, EXPSUM_TWO_RESULTS, ) \
  EXPSUM_DEFINE(name##_float, s, Name, float, EXPSUM_TWO_RESULTS, )
EXPSUM_PAIR_NAMES(EXPSUM_DEFINE_PAIR)

const struct Loop kClientLoops[] = {EXPSUM_VML_NAMES(EXPSUM_LOOP_OF)
                                        EXPSUM_PAIR_NAMES(EXPSUM_LOOP_OF){0, 0, 0}};
