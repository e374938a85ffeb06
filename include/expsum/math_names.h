/* The part of <expsum/math.h> that declares expsum_math_NAME, for every function. */
#pragma once
#pragma GCC system_header

#include <expsum/libm_list.h>
#include <features.h>

#if defined(__GLIBC__) && defined(__cplusplus)
#define EXPSUM_NO_THROW __THROW
#else
#define EXPSUM_NO_THROW
#endif

#if !defined(__clang__) && (defined(__x86_64__) || defined(__aarch64__))
#define EXPSUM_ON_LANES __attribute__((__const__, __nothrow__, __simd__("notinbranch")))
#else
#define EXPSUM_ON_LANES __attribute__((__const__, __nothrow__))
#endif

#define EXPSUM_PREFIX_Unary(T, name) T expsum_math_##name(T) EXPSUM_NO_THROW EXPSUM_ON_LANES;
#define EXPSUM_PREFIX_Binary(T, name) T expsum_math_##name(T, T) EXPSUM_NO_THROW EXPSUM_ON_LANES;
#define EXPSUM_PREFIX(Shape, name) \
  EXPSUM_PREFIX_##Shape(double, name) EXPSUM_PREFIX_##Shape(float, name##f)

#ifdef __cplusplus
extern "C" {
#endif

EXPSUM_PREFIXED_NAMES(EXPSUM_PREFIX)
#ifdef __clang__
EXPSUM_C99_NAMES(EXPSUM_PREFIX)
#endif

#ifdef __cplusplus
}
#endif

#undef EXPSUM_PREFIX
#undef EXPSUM_PREFIX_Binary
#undef EXPSUM_PREFIX_Unary
