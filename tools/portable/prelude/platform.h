#include <float.h>
#include <stdint.h>

#if defined(__FAST_MATH__) || defined(_M_FP_FAST) || defined(__ASSOCIATIVE_MATH__) || \
    (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error \
    "expsum_portable.h: -ffast-math and its kin let the compiler change the bits. Compile this file without them."
#endif
#if defined(__NO_SIGNED_ZEROS__)
#error \
    "expsum_portable.h: -fno-signed-zeros lets the compiler change the bits. Compile this file without it."
#endif
#if (defined(FLT_EVAL_METHOD) && (FLT_EVAL_METHOD < 0 || FLT_EVAL_METHOD % 16 != 0)) || \
    (defined(_M_IX86_FP) && _M_IX86_FP < 2)
#error \
    "expsum_portable.h: x87 arithmetic rounds twice, which changes the bits. Compile with -msse2 -mfpmath=sse."
#endif

#if (defined(__GNUC__) || defined(__clang__)) && !defined(__TINYC__)
#define EXPSUM_P_GNU 1
#define EXPSUM_P_LIKELY(condition) __builtin_expect(condition, 1)
#else
#define EXPSUM_P_LIKELY(condition) (condition)
#endif

#if defined(__CUDACC__) || defined(__CUDA__)
#define EXPSUM_P_FUNCTION static inline __attribute__((host, device, unused))
#elif defined(EXPSUM_P_GNU)
#define EXPSUM_P_FUNCTION static inline __attribute__((unused))
#else
#define EXPSUM_P_FUNCTION static inline
#endif
#if defined(_MSC_VER) && defined(__CUDACC__)
#undef EXPSUM_P_FUNCTION
#define EXPSUM_P_FUNCTION static inline __host__ __device__
#endif

#if defined(EXPSUM_P_GNU) && defined(__OPTIMIZE__)
#define EXPSUM_P_HELPER EXPSUM_P_FUNCTION __attribute__((always_inline))
#else
#define EXPSUM_P_HELPER EXPSUM_P_FUNCTION
#endif

/* A device has too little constant memory for the tables. */
#if defined(__CUDA_ARCH__) && defined(__clang__)
#define EXPSUM_P_TABLE static __attribute__((device)) const
#else
#define EXPSUM_P_TABLE static const
#endif

/* Each rounded result passes through this, so that no compiler can fuse or reorder operations. */
#if defined(__CUDA_ARCH__) || (defined(__wasm__) && !defined(__wasm_relaxed_simd__))
#define EXPSUM_P_HIDE(type, x) (void)(x)
#elif defined(EXPSUM_P_GNU) && defined(__SSE2__)
#define EXPSUM_P_HIDE(type, x) __asm__("" : "+x"(x))
#elif defined(EXPSUM_P_GNU) && defined(__aarch64__)
#define EXPSUM_P_HIDE(type, x) __asm__("" : "+w"(x))
#elif defined(_MSC_VER) && _MSC_VER >= 1930 && !defined(_M_FP_CONTRACT) && !defined(__clang__)
#define EXPSUM_P_HIDE(type, x) (void)(x)
#else
#define EXPSUM_P_HIDE(type, x) \
  do {                         \
    volatile type kept = x;    \
    x = kept;                  \
  } while (0)
#endif
