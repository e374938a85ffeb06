// The per-register symbols of the vector function ABI (libmvec) and of SLEEF. sincos has those of
// the ABI in sincos_symbols.cpp.

#include "dropin_names.h"
#include "src/dropin/routes.h"

namespace expsum::dropin {

// One name of the ABI in both precisions: `v` has a letter for each argument, `isa` is the letters
// for the instruction set and the mask, and `d` and `f_lanes` are the numbers of lanes.
#define EXPSUM_ABI_PAIR(v, Shape, name, before, after, isa, d, f_lanes, CALL)         \
  EXPSUM_ALIAS(_ZGV##isa##d##v##_##before##name##after, Shape, name, Double##d, CALL) \
  EXPSUM_ALIAS(_ZGV##isa##f_lanes##v##_##before##name##f##after, Shape, name, Float##f_lanes, CALL)
#define EXPSUM_ABI_Unary(...) EXPSUM_ABI_PAIR(v, Unary, __VA_ARGS__)
#define EXPSUM_ABI_Binary(...) EXPSUM_ABI_PAIR(vv, Binary, __VA_ARGS__)
#define EXPSUM_ABI_TwoResults(...)

#define EXPSUM_SLEEF_PAIR(prefix, Shape, name, suffix, d_lanes, f_lanes, CALL)          \
  EXPSUM_ALIAS(prefix##name##d##d_lanes##_##suffix, Shape, name, Double##d_lanes, CALL) \
  EXPSUM_ALIAS(prefix##name##f##f_lanes##_##suffix, Shape, name, Float##f_lanes, CALL)

// SLEEF has a second name for each instruction set: cinz without FMA, finz with it.
#define EXPSUM_SLEEF_ISA(kind, ...) \
  EXPSUM_SLEEF_PAIR(Sleef_, __VA_ARGS__) EXPSUM_SLEEF_PAIR(Sleef_##kind##_, __VA_ARGS__)

#ifdef __x86_64__

#define EXPSUM_WIDE_ROUTES(Shape, name)                       \
  EXPSUM_ROUTE(Shape, name, double, Double4, EXPSUM_CALL_256) \
  EXPSUM_ROUTE(Shape, name, float, Float8, EXPSUM_CALL_256)   \
  EXPSUM_ROUTE(Shape, name, double, Double8, EXPSUM_CALL_512) \
  EXPSUM_ROUTE(Shape, name, float, Float16, EXPSUM_CALL_512)

#define EXPSUM_ABI(Shape, name, before, after)                               \
  EXPSUM_ABI_##Shape(name, before, after, bN, 2, 4, EXPSUM_CALL_128)         \
      EXPSUM_ABI_##Shape(name, before, after, cN, 4, 8, EXPSUM_CALL_256)     \
          EXPSUM_ABI_##Shape(name, before, after, dN, 4, 8, EXPSUM_CALL_256) \
              EXPSUM_ABI_##Shape(name, before, after, eN, 8, 16, EXPSUM_CALL_512)

// SLEEF's masked names compute every lane, and so do these: the mask is a last argument, unread.
#define EXPSUM_MASKED(Shape, name, after) \
  EXPSUM_ABI_##Shape(name, __, after, eM, 8, 16, EXPSUM_CALL_512)

#define EXPSUM_SLEEF(Shape, name, ulp)                                           \
  EXPSUM_SLEEF_PAIR(Sleef_, Shape, name, ulp, 2, 4, EXPSUM_CALL_128)             \
  EXPSUM_SLEEF_ISA(cinz, Shape, name, ulp##sse2, 2, 4, EXPSUM_CALL_128)          \
  EXPSUM_SLEEF_ISA(cinz, Shape, name, ulp##sse4, 2, 4, EXPSUM_CALL_128)          \
  EXPSUM_SLEEF_ISA(finz, Shape, name, ulp##avx2128, 2, 4, EXPSUM_CALL_128)       \
  EXPSUM_SLEEF_PAIR(Sleef_, Shape, name, ulp, 4, 8, EXPSUM_CALL_256)             \
  EXPSUM_SLEEF_ISA(cinz, Shape, name, ulp##avx, 4, 8, EXPSUM_CALL_256)           \
  EXPSUM_SLEEF_ISA(finz, Shape, name, ulp##fma4, 4, 8, EXPSUM_CALL_256)          \
  EXPSUM_SLEEF_ISA(finz, Shape, name, ulp##avx2, 4, 8, EXPSUM_CALL_256)          \
  EXPSUM_SLEEF_PAIR(Sleef_, Shape, name, ulp, 8, 16, EXPSUM_CALL_512)            \
  EXPSUM_SLEEF_ISA(cinz, Shape, name, ulp##avx512fnofma, 8, 16, EXPSUM_CALL_512) \
  EXPSUM_SLEEF_ISA(finz, Shape, name, ulp##avx512f, 8, 16, EXPSUM_CALL_512)

#define EXPSUM_HALF_Unary(name)
#define EXPSUM_HALF_Binary(name)

#else

#define EXPSUM_WIDE_ROUTES(Shape, name)
#define EXPSUM_ABI(Shape, name, before, after) \
  EXPSUM_ABI_##Shape(name, before, after, nN, 2, 4, EXPSUM_CALL_128)
#define EXPSUM_MASKED(Shape, name, after)

#define EXPSUM_SLEEF(Shape, name, ulp)                                          \
  EXPSUM_SLEEF_PAIR(Sleef_, Shape, name, ulp, 2, 4, EXPSUM_CALL_128)            \
  EXPSUM_SLEEF_ISA(cinz, Shape, name, ulp##advsimdnofma, 2, 4, EXPSUM_CALL_128) \
  EXPSUM_SLEEF_ISA(finz, Shape, name, ulp##advsimd, 2, 4, EXPSUM_CALL_128)

// The ABI also has a float variant for half a register.
#define EXPSUM_HALF_Unary(name)                                                  \
  extern "C" EXPSUM_CALL_128 EXPSUM_PUBLIC Float2 _ZGVnN2v_##name##f(Float2 x) { \
    return lower_half(expsum_##name##Float4(twice(x)));                          \
  }
#define EXPSUM_HALF_Binary(name)                                                            \
  extern "C" EXPSUM_CALL_128 EXPSUM_PUBLIC Float2 _ZGVnN2vv_##name##f(Float2 x, Float2 y) { \
    return lower_half(expsum_##name##Float4(twice(x), twice(y)));                           \
  }

#endif

#define EXPSUM_HALF_TwoResults(name)

#define EXPSUM_LIBM(Shape, name)                              \
  EXPSUM_ROUTE(Shape, name, double, Double2, EXPSUM_CALL_128) \
  EXPSUM_ROUTE(Shape, name, float, Float4, EXPSUM_CALL_128)   \
  EXPSUM_WIDE_ROUTES(Shape, name)                             \
  EXPSUM_ABI(Shape, name, , )                                 \
  EXPSUM_MASKED(Shape, name, _finite)                         \
  EXPSUM_HALF_##Shape(name)
#define EXPSUM_FINITE(Shape, name) EXPSUM_ABI(Shape, name, __, _finite)
#define EXPSUM_U10(Shape, name) EXPSUM_SLEEF(Shape, name, u10)
#define EXPSUM_U15(Shape, name) EXPSUM_SLEEF(Shape, name, u15)
#define EXPSUM_U35(Shape, name) \
  EXPSUM_SLEEF(Shape, name, u35) EXPSUM_MASKED(Shape, name, _finite_u35)

EXPSUM_LIBM_NAMES(EXPSUM_LIBM)
EXPSUM_FINITE_NAMES(EXPSUM_FINITE)
EXPSUM_U10_NAMES(EXPSUM_U10)
EXPSUM_U15_NAMES(EXPSUM_U15)
EXPSUM_U35_NAMES(EXPSUM_U35)

}  // namespace expsum::dropin
