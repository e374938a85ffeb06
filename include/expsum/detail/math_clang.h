/* The part of <expsum/math.h> for Clang with AVX.
 *
 * Clang vectorises calls only of the few functions that -fveclib=libmvec knows by name. So those
 * keep their names in the compiler, and the assembler renames them and their vector variants, in
 * this file alone. The others of one argument go by math_carrier.h. So does cos, which Clang would
 * merge with sin into a scalar sincos. Without AVX none of that is safe: Clang would pass a wide
 * vector in two halves. */
#pragma once
#pragma GCC system_header

#include <expsum/detail/math_carrier.h>

#define EXPSUM_CLANG_LABEL(name)

#define EXPSUM_SET(prefix, name) ".set " prefix #name ", " prefix "expsum_math_" #name "\n"
#define EXPSUM_SET_SCALARS(name) EXPSUM_SET("", name) EXPSUM_SET("", name##f)
#define EXPSUM_SET_VECTORS(name, arguments)    \
  EXPSUM_SET("_ZGVbN2" arguments "_", name)    \
  EXPSUM_SET("_ZGVbN4" arguments "_", name##f) \
  EXPSUM_SET("_ZGVdN4" arguments "_", name) EXPSUM_SET("_ZGVdN8" arguments "_", name##f)
#define EXPSUM_SET_ALL(name, arguments) EXPSUM_SET_SCALARS(name) EXPSUM_SET_VECTORS(name, arguments)

#ifndef EXPSUM_WITHOUT_exp
__asm__(EXPSUM_SET_ALL(exp, "v"));
#endif
#ifndef EXPSUM_WITHOUT_log
__asm__(EXPSUM_SET_ALL(log, "v"));
#endif
#ifndef EXPSUM_WITHOUT_pow
__asm__(EXPSUM_SET_ALL(pow, "vv"));
#endif
#ifndef EXPSUM_WITHOUT_sin
__asm__(EXPSUM_SET_ALL(sin, "v"));
#endif

/* The compiler makes these of pow(2, x) and pow(10, x). */
#ifndef EXPSUM_WITHOUT_exp2
__asm__(EXPSUM_SET_SCALARS(exp2));
#endif
#if defined(_GNU_SOURCE) && !defined(EXPSUM_WITHOUT_exp10)
__asm__(EXPSUM_SET_SCALARS(exp10));
#endif
