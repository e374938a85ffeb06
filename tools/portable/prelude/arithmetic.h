/* Each of the next macros sets r. `place` is the constraint of PTX for the type, and `kind` its
 * letter on x86 and Arm. */
#if defined(__CUDA_ARCH__)
#define EXPSUM_P_OPERATE(name, sign, width, place) \
  __asm__(#name ".rn.f" #width " %0, %1, %2;" : "=" place(r) : place(a), place(b))
#define EXPSUM_P_DIVIDE(T, width, place) EXPSUM_P_OPERATE(div, /, width, place)
#else
#define EXPSUM_P_OPERATE(name, sign, width, place) r = a sign b
/* Under -freciprocal-math, which Clang does not announce, a known divisor would become a factor. */
#define EXPSUM_P_DIVIDE(T, width, place) \
  volatile T divisor = b;                \
  r = a / divisor
#endif

#if defined(__CUDA_ARCH__)
#define EXPSUM_P_ROOT(f, width, place, kind) \
  __asm__("sqrt.rn.f" #width " %0, %1;" : "=" place(r) : place(a))
#elif defined(EXPSUM_P_GNU) && defined(__AVX__)
#define EXPSUM_P_ROOT(f, width, place, kind) __asm__("vsqrts" kind " %0, %0, %0" : "=x"(r) : "0"(a))
#elif defined(EXPSUM_P_GNU) && defined(__SSE2__)
#define EXPSUM_P_ROOT(f, width, place, kind) __asm__("sqrts" kind " %0, %0" : "=x"(r) : "0"(a))
#elif defined(EXPSUM_P_GNU) && defined(__aarch64__)
#define EXPSUM_P_ROOT(f, width, place, kind) \
  __asm__("fsqrt %" kind "0, %" kind "1" : "=w"(r) : "w"(a))
#elif defined(EXPSUM_P_GNU)
#define EXPSUM_P_ROOT(f, width, place, kind) r = __builtin_sqrt##f(a)
#else
#include <math.h>
#define EXPSUM_P_ROOT(f, width, place, kind) r = sqrt##f(a)
#endif

#if defined(EXPSUM_PORTABLE_EMULATE_FMA)
#define EXPSUM_P_FUSE(f, width, place, kind) r = expsum_p_soft_fma##f(a, b, c)
#elif defined(__CUDA_ARCH__)
#define EXPSUM_P_FUSE(f, width, place, kind) \
  __asm__("fma.rn.f" #width " %0, %1, %2, %3;" : "=" place(r) : place(a), place(b), place(c))
#elif defined(EXPSUM_P_GNU) && defined(__OPTIMIZE__) && \
    (defined(__FMA__) || defined(__aarch64__) ||        \
     (defined(__FP_FAST_FMA) && defined(__FP_FAST_FMAF)))
#define EXPSUM_P_FUSE(f, width, place, kind) r = __builtin_fma##f(a, b, c)
#elif defined(EXPSUM_P_GNU) && defined(__aarch64__)
#define EXPSUM_P_FUSE(f, width, place, kind) \
  __asm__("fmadd %" kind "0, %" kind "1, %" kind "2, %" kind "3" : "=w"(r) : "w"(a), "w"(b), "w"(c))
#elif defined(EXPSUM_P_GNU) && defined(__x86_64__) && !defined(_MSC_VER)
/* The build does not promise the instruction, so it asks the processor. */
#define EXPSUM_P_FUSE(f, width, place, kind)                      \
  if (EXPSUM_P_LIKELY(__builtin_cpu_supports("fma") != 0)) {      \
    __asm__ volatile("vfmadd231s" kind " {%2, %1, %0|%0, %1, %2}" \
                     : "=x"(r)                                    \
                     : "x"(a), "x"(b), "0"(c));                   \
  } else {                                                        \
    r = expsum_p_soft_fma##f(a, b, c);                            \
  }
#elif defined(_MSC_VER) && (defined(__AVX2__) || defined(_M_ARM64))
#include <math.h>
#define EXPSUM_P_FUSE(f, width, place, kind) r = fma##f(a, b, c)
#else
#define EXPSUM_P_FUSE(f, width, place, kind) r = expsum_p_soft_fma##f(a, b, c)
#endif

#if defined(EXPSUM_P_GNU) && !defined(__CUDA_ARCH__)
#define EXPSUM_P_SIZE(f, x) __builtin_fabs##f(x)
#else
#define EXPSUM_P_SIZE(f, x) expsum_p_number##f(expsum_p_bits##f(x) << 1 >> 1)
#endif

/* nvcc does not announce --use_fast_math, under which even these would flush floats to zero. */
#if defined(__CUDA_ARCH__)
#define EXPSUM_P_TEST(name, sign, width, place) \
  __asm__("set." #name ".u32.f" #width " %0, %1, %2;" : "=r"(r) : place(a), place(b))
#define EXPSUM_P_NEGATE(width, place) \
  __asm__("xor.b" #width " %0, %1, 1 << (" #width " - 1);" : "=" place(r) : place(a))
#define EXPSUM_P_WIDEN __asm__("cvt.f64.f32 %0, %1;" : "=d"(r) : "f"(a))
#define EXPSUM_P_NARROW __asm__("cvt.rn.f32.f64 %0, %1;" : "=f"(r) : "d"(a))
#else
#define EXPSUM_P_TEST(name, sign, width, place) r = a sign b
#define EXPSUM_P_NEGATE(width, place) r = -a
#define EXPSUM_P_WIDEN r = (double)a
#define EXPSUM_P_NARROW r = (float)a
#endif

#define EXPSUM_P_EXACT(T, head, statement, result) \
  EXPSUM_P_HELPER T head {                         \
    T r;                                           \
    statement;                                     \
    return result;                                 \
  }

#define EXPSUM_P_ROUNDED(T, head, statement) \
  EXPSUM_P_HELPER T head {                   \
    T r;                                     \
    statement;                               \
    EXPSUM_P_HIDE(T, r);                     \
    return r;                                \
  }

/* From `whole` on, every number is an integer. */
#define EXPSUM_P_ARITHMETIC(f, T, whole, width, place, kind)                                   \
  EXPSUM_P_ROUNDED(T, expsum_p_add##f(T a, T b), EXPSUM_P_OPERATE(add, +, width, place))       \
  EXPSUM_P_ROUNDED(T, expsum_p_sub##f(T a, T b), EXPSUM_P_OPERATE(sub, -, width, place))       \
  EXPSUM_P_ROUNDED(T, expsum_p_mul##f(T a, T b), EXPSUM_P_OPERATE(mul, *, width, place))       \
  EXPSUM_P_ROUNDED(T, expsum_p_div##f(T a, T b), EXPSUM_P_DIVIDE(T, width, place))             \
  EXPSUM_P_ROUNDED(T, expsum_p_fma##f(T a, T b, T c), EXPSUM_P_FUSE(f, width, place, kind))    \
  EXPSUM_P_ROUNDED(T, expsum_p_sqrt##f(T a), EXPSUM_P_ROOT(f, width, place, kind))             \
  EXPSUM_P_EXACT(T, expsum_p_neg##f(T a), EXPSUM_P_NEGATE(width, place), r)                    \
  EXPSUM_P_EXACT(int, expsum_p_less##f(T a, T b), EXPSUM_P_TEST(lt, <, width, place), r & 1)   \
  EXPSUM_P_EXACT(int, expsum_p_equal##f(T a, T b), EXPSUM_P_TEST(eq, ==, width, place), r & 1) \
  EXPSUM_P_HELPER T expsum_p_abs##f(T a) { return EXPSUM_P_SIZE(f, a); }                       \
  EXPSUM_P_HELPER T expsum_p_min##f(T a, T b) { return expsum_p_less##f(a, b) ? a : b; }       \
  EXPSUM_P_HELPER T expsum_p_max##f(T a, T b) { return expsum_p_less##f(b, a) ? a : b; }       \
  EXPSUM_P_HELPER T expsum_p_floor##f(T a) {                                                   \
    const T size = expsum_p_abs##f(a);                                                         \
    const T nearest = expsum_p_number##f(                                                      \
        expsum_p_bits##f(expsum_p_sub##f(expsum_p_add##f(size, whole), whole)) |               \
        (expsum_p_bits##f(a) ^ expsum_p_bits##f(size)));                                       \
    return expsum_p_less##f(size, whole)                                                       \
               ? expsum_p_sub##f(nearest, (T)expsum_p_less##f(a, nearest))                     \
               : a;                                                                            \
  }
EXPSUM_P_ARITHMETIC(, double, 4503599627370496.0, 64, "d", "d")
EXPSUM_P_ARITHMETIC(f, float, 8388608.0f, 32, "f", "s")
EXPSUM_P_ROUNDED(double, expsum_p_convert(float a), EXPSUM_P_WIDEN)
EXPSUM_P_ROUNDED(float, expsum_p_convertf(double a), EXPSUM_P_NARROW)
