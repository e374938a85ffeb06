/* The part of <expsum/math.h> for Clang with AVX.
 *
 * Clang vectorises calls only of the few functions that -fveclib=libmvec knows by name. So those
 * keep their names in the compiler, and the assembler renames them and their vector variants, in
 * this file alone. Without AVX that is not safe: Clang would pass a wide vector in two halves. */
#pragma once
#pragma GCC system_header

#define EXPSUM_KEEPS_NAME_sin ,
#define EXPSUM_KEEPS_NAME_sinf ,
#define EXPSUM_KEEPS_NAME_cos ,
#define EXPSUM_KEEPS_NAME_cosf ,
#define EXPSUM_KEEPS_NAME_exp ,
#define EXPSUM_KEEPS_NAME_expf ,
#define EXPSUM_KEEPS_NAME_log ,
#define EXPSUM_KEEPS_NAME_logf ,
#define EXPSUM_KEEPS_NAME_pow ,
#define EXPSUM_KEEPS_NAME_powf ,

/* Nothing for the names above, whose comma moves the empty argument into third place. */
#define EXPSUM_THIRD(first, second, third, ...) third
#define EXPSUM_THIRD_OF(...) EXPSUM_THIRD(__VA_ARGS__)
#define EXPSUM_LABEL(name) EXPSUM_THIRD_OF(EXPSUM_KEEPS_NAME_##name, , EXPSUM_SYMBOL(name), )

#define EXPSUM_SET(prefix, name) ".set " prefix #name ", " prefix "expsum_math_" #name "\n"
#define EXPSUM_SET_SCALARS(name) EXPSUM_SET("", name) EXPSUM_SET("", name##f)
#define EXPSUM_SET_VECTORS(name, arguments)    \
  EXPSUM_SET("_ZGVbN2" arguments "_", name)    \
  EXPSUM_SET("_ZGVbN4" arguments "_", name##f) \
  EXPSUM_SET("_ZGVdN4" arguments "_", name) EXPSUM_SET("_ZGVdN8" arguments "_", name##f)
#define EXPSUM_SET_ALL(name, arguments) EXPSUM_SET_SCALARS(name) EXPSUM_SET_VECTORS(name, arguments)

__asm__("" EXPSUM_IF_BUILT_exp(EXPSUM_SET_ALL(exp, "v"))
            EXPSUM_IF_BUILT_log(EXPSUM_SET_ALL(log, "v")));
__asm__("" EXPSUM_IF_BUILT_pow(EXPSUM_SET_ALL(pow, "vv")));
__asm__("" EXPSUM_IF_BUILT_sin(EXPSUM_SET_ALL(sin, "v")));

/* The compiler makes these of pow(2, x) and pow(10, x). */
__asm__("" EXPSUM_IF_BUILT_exp2(EXPSUM_SET_SCALARS(exp2)));
#ifdef _GNU_SOURCE
__asm__("" EXPSUM_IF_BUILT_exp10(EXPSUM_SET_SCALARS(exp10)));
#endif

/* It also merges sin and cos of one argument into sincos. That is renamed too, unless the name may
 * be the program's own. Then cos is a local function, which is vectorised by its name but not
 * merged. */
#if defined(_GNU_SOURCE) || defined(__cplusplus)
__asm__("" EXPSUM_IF_BUILT_cos(EXPSUM_SET_ALL(cos, "v"))
            EXPSUM_IF_BUILT_sincos(EXPSUM_SET_SCALARS(sincos)));
#elif !defined(EXPSUM_WITHOUT_cos)
__asm__(EXPSUM_SET_VECTORS(cos, "v"));
#define EXPSUM_LOCAL static __attribute__((__const__, __nothrow__, __noinline__, __unused__))
EXPSUM_LOCAL double cos(double expsum_x) { return expsum_math_cos(expsum_x); }
EXPSUM_LOCAL float cosf(float expsum_x) { return expsum_math_cosf(expsum_x); }
#endif
