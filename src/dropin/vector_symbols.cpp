// The per-register symbols of the vector function ABI (libmvec) and of SLEEF. sincos has those of
// the ABI in sincos_symbols.cpp. Both files are compiled once for each width, EXPSUM_BITS.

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

#if defined(__x86_64__) && EXPSUM_BITS == 512

#define EXPSUM_WIDTH 8, 16, EXPSUM_CALL_512
#define EXPSUM_ABI(Shape, ...) EXPSUM_ABI_##Shape(__VA_ARGS__, eN, EXPSUM_WIDTH)
#define EXPSUM_SLEEF_ISAS(Shape, name, ulp)                            \
  EXPSUM_SLEEF_ISA(cinz, Shape, name, ulp##avx512fnofma, EXPSUM_WIDTH) \
  EXPSUM_SLEEF_ISA(finz, Shape, name, ulp##avx512f, EXPSUM_WIDTH)
// SLEEF's masked names compute every lane, and so do these: the mask is a last argument, unread.
#define EXPSUM_MASKED(Shape, name, after) EXPSUM_ABI_##Shape(name, __, after, eM, EXPSUM_WIDTH)

#elif defined(__x86_64__) && EXPSUM_BITS == 256

#define EXPSUM_WIDTH 4, 8, EXPSUM_CALL_256
#define EXPSUM_ABI(Shape, ...)                      \
  EXPSUM_ABI_##Shape(__VA_ARGS__, cN, EXPSUM_WIDTH) \
      EXPSUM_ABI_##Shape(__VA_ARGS__, dN, EXPSUM_WIDTH)
#define EXPSUM_SLEEF_ISAS(Shape, name, ulp)                    \
  EXPSUM_SLEEF_ISA(cinz, Shape, name, ulp##avx, EXPSUM_WIDTH)  \
  EXPSUM_SLEEF_ISA(finz, Shape, name, ulp##fma4, EXPSUM_WIDTH) \
  EXPSUM_SLEEF_ISA(finz, Shape, name, ulp##avx2, EXPSUM_WIDTH)

#elif defined(__x86_64__)

#define EXPSUM_WIDTH 2, 4, EXPSUM_CALL_128
#define EXPSUM_ABI(Shape, ...) EXPSUM_ABI_##Shape(__VA_ARGS__, bN, EXPSUM_WIDTH)
#define EXPSUM_SLEEF_ISAS(Shape, name, ulp)                    \
  EXPSUM_SLEEF_ISA(cinz, Shape, name, ulp##sse2, EXPSUM_WIDTH) \
  EXPSUM_SLEEF_ISA(cinz, Shape, name, ulp##sse4, EXPSUM_WIDTH) \
  EXPSUM_SLEEF_ISA(finz, Shape, name, ulp##avx2128, EXPSUM_WIDTH)

#else

#define EXPSUM_WIDTH 2, 4, EXPSUM_CALL_128
#define EXPSUM_ABI(Shape, ...) EXPSUM_ABI_##Shape(__VA_ARGS__, nN, EXPSUM_WIDTH)
#define EXPSUM_SLEEF_ISAS(Shape, name, ulp)                            \
  EXPSUM_SLEEF_ISA(cinz, Shape, name, ulp##advsimdnofma, EXPSUM_WIDTH) \
  EXPSUM_SLEEF_ISA(finz, Shape, name, ulp##advsimd, EXPSUM_WIDTH)

// The ABI also has a float variant for half a register.
#define EXPSUM_HALF_Unary(name)                                               \
  EXPSUM_DEFINE_AS(_ZGVnN2v_##name##f, EXPSUM_CALL_128, Float2, (Float2 x)) { \
    return lower_half(expsum_##name##Float4(twice(x)));                       \
  }
#define EXPSUM_HALF_Binary(name)                                                         \
  EXPSUM_DEFINE_AS(_ZGVnN2vv_##name##f, EXPSUM_CALL_128, Float2, (Float2 x, Float2 y)) { \
    return lower_half(expsum_##name##Float4(twice(x), twice(y)));                        \
  }
#define EXPSUM_HALF_TwoResults(name)
#define EXPSUM_HALF(Shape, name) EXPSUM_HALF_##Shape(name)

#endif

#ifndef EXPSUM_MASKED
#define EXPSUM_MASKED(Shape, name, after)
#endif
#ifndef EXPSUM_HALF
#define EXPSUM_HALF(Shape, name)
#endif

// Expands the width into its three parts first.
#define EXPSUM_APPLY(macro, ...) macro(__VA_ARGS__)
#define EXPSUM_ROUTES(Shape, name, d_lanes, f_lanes, CALL) \
  EXPSUM_ROUTE(Shape, name, double, Double##d_lanes, CALL) \
  EXPSUM_ROUTE(Shape, name, float, Float##f_lanes, CALL)
#define EXPSUM_SLEEF(Shape, name, ulp)                                    \
  EXPSUM_APPLY(EXPSUM_SLEEF_PAIR, Sleef_, Shape, name, ulp, EXPSUM_WIDTH) \
  EXPSUM_SLEEF_ISAS(Shape, name, ulp)

#define EXPSUM_LIBM(Shape, name)                         \
  EXPSUM_APPLY(EXPSUM_ROUTES, Shape, name, EXPSUM_WIDTH) \
  EXPSUM_ABI(Shape, name, , )                            \
  EXPSUM_MASKED(Shape, name, _finite)                    \
  EXPSUM_HALF(Shape, name)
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
