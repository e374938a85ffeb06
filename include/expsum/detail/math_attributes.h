/* What the declarations of <expsum/math.h> are made of. */
#pragma once
#pragma GCC system_header

#include <features.h>

/* A function that the build has left out is not declared, and so stays with libm. */
#if __has_include(<expsum/detail/left_out.h>)
#include <expsum/detail/left_out.h>
#endif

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
