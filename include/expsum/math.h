/* <math.h> or <cmath>, with calls of exp, erf, pow and so on going to expsum. GCC vectorises loops
 * over them without -ffast-math. For C99 and C++11 or later, on Linux.
 *
 * The CMake target expsum::math and pkg-config's expsum-math put this header behind those two, and
 * add the flags that vectorising needs. To include it yourself, do so before any other header that
 * includes them. docs/loops.md has the rest.
 *
 * Functions that C99 lacks, and lgamma, whose signgam is left to libm, are here as
 * expsum_math_NAME and expsum_math_NAMEf. A function that the build has left out stays with libm.
 *
 * It declares each function first, with the symbol of expsum's in place of libm's. The compiler
 * derives the names of the vector variants from that symbol. */
#ifndef EXPSUM_MATH_H
#define EXPSUM_MATH_H

#ifndef __linux__
#error "<expsum/math.h> is for Linux only"
#endif

#pragma GCC system_header

#include <expsum/detail/math_names.h>

#if defined(__GLIBC__) && !defined(__USE_ISOC99)
#error "<expsum/math.h> needs C99 or later"
#endif

/* A program may have its own functions by the names that its <math.h> leaves out. */
#if defined(_GNU_SOURCE) || defined(__GLIBC_USE_ISOC2X) && __GLIBC_USE_ISOC2X || \
    defined(__GLIBC_USE_ISOC23) && __GLIBC_USE_ISOC23 ||                         \
    defined(__STDC_WANT_IEC_60559_FUNCS_EXT__)
#define EXPSUM_LIBM_HAS_C23 1
#else
#define EXPSUM_LIBM_HAS_C23 0
#endif
#ifdef __GLIBC__
#define EXPSUM_LIBM_HAS_C23_OF(minor) (EXPSUM_LIBM_HAS_C23 && __GLIBC_PREREQ(2, minor))
#else
#define EXPSUM_LIBM_HAS_C23_OF(minor) 0
#endif

#define EXPSUM_SYMBOL(name) __asm__("expsum_math_" #name)

#if defined(__clang__) && defined(__x86_64__) && defined(__AVX__)
#include <expsum/detail/math_clang.h>
#else
#define EXPSUM_CLANG_LABEL(name) EXPSUM_SYMBOL(name)
#endif

#ifdef __cplusplus
extern "C" {
#endif

#include <expsum/detail/math_declarations.h>

/* GCC would merge sin and cos of one argument into a scalar sincos. So cos goes by another name
 * once it is inlined, which is after constant expressions are evaluated. And sincos is the two. */
#ifndef __clang__
#define EXPSUM_INLINE_ONLY extern __inline __attribute__((__gnu_inline__, __artificial__))
#ifdef EXPSUM_WITHOUT_cos
#define EXPSUM_HIDDEN_COS(cos) __asm__(#cos) __attribute__((__const__, __nothrow__))
#else
#define EXPSUM_HIDDEN_COS(cos) EXPSUM_ON_LANES
#endif
#define EXPSUM_HIDE_COS(T, cos)                                          \
  T expsum_math_##cos(T) EXPSUM_NO_THROW EXPSUM_HIDDEN_COS(cos);         \
  EXPSUM_INLINE_ONLY T(cos)(T expsum_x) EXPSUM_NO_THROW {                \
    return __builtin_constant_p(expsum_x) ? __builtin_##cos(expsum_x)    \
                                          : expsum_math_##cos(expsum_x); \
  }
#define EXPSUM_SPLIT_SINCOS(T, f)                                        \
  EXPSUM_INLINE_ONLY __attribute__((__always_inline__)) void(sincos##f)( \
      T expsum_x, T * expsum_sine, T * expsum_cosine) EXPSUM_NO_THROW {  \
    *expsum_sine = (sin##f)(expsum_x);                                   \
    *expsum_cosine = expsum_math_cos##f(expsum_x);                       \
  }
EXPSUM_HIDE_COS(double, cos)
EXPSUM_HIDE_COS(float, cosf)
#if defined(_GNU_SOURCE) && !defined(EXPSUM_WITHOUT_sin) && !defined(EXPSUM_WITHOUT_cos)
EXPSUM_SPLIT_SINCOS(double, )
EXPSUM_SPLIT_SINCOS(float, f)
#endif
#endif

#ifdef __cplusplus
}
#include <expsum/detail/math_overloads.h>
#else
#include <math.h>
#endif

#undef EXPSUM_CLANG_LABEL
#undef EXPSUM_HIDDEN_COS
#undef EXPSUM_HIDE_COS
#undef EXPSUM_INLINE_ONLY
#undef EXPSUM_LIBM_HAS_C23
#undef EXPSUM_LIBM_HAS_C23_OF
#undef EXPSUM_NO_THROW
#undef EXPSUM_ON_LANES
#undef EXPSUM_SPLIT_SINCOS
#undef EXPSUM_SYMBOL

#endif
