/* What a program that knows nothing of expsum does: for each function and precision, one loop over
 * n elements. `a` is an argument and gets the result; `b` is the second argument or result. */
#ifndef EXPSUM_TESTS_SUPPORT_CLIENT_H
#define EXPSUM_TESTS_SUPPORT_CLIENT_H

#include "tools/generated/names.h"

#ifdef __cplusplus
extern "C" {
#endif

struct Loop {
  const char* function;
  void (*on_doubles)(double* a, double* b, int n);
  void (*on_floats)(float* a, float* b, int n);
};

/* Ends in a null name. */
extern const struct Loop kClientLoops[];

#define EXPSUM_LOOP_OF(name, ...) {#name, name##_double, name##_float},

#define EXPSUM_SINCOS_LOOP {"sincos", sincos_double, sincos_float},

#ifdef __cplusplus
}
#endif

#endif
