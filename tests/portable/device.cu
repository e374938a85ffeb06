// Every function of the portable header as device code.

#include <expsum_portable.h>

#include "../../tools/generated/portable_names.h"

#define EXPSUM_AT_1(x) (x)[0]
#define EXPSUM_AT_2(x) (x)[0], (x)[1]
#define EXPSUM_AT_3(x) (x)[0], (x)[1], (x)[2]
#define EXPSUM_KERNEL(name, arguments)                                      \
  __attribute__((global)) void on_##name(double* doubles, float* floats) {  \
    *doubles = expsum_portable_##name(EXPSUM_AT_##arguments(doubles));      \
    *floats = expsum_portable_##name##f(EXPSUM_AT_##arguments(floats));     \
  }
EXPSUM_PORTABLE_NAMES(EXPSUM_KERNEL)
