// The per-register symbols of the vector function ABI (libmvec) and of SLEEF.
//
// All names for one function and vector type are aliases of one jump through a pointer. While that
// is null, a call uses the array kernels, and sets it if the active target has a register kernel.
// So the bits are those of the span API, whatever instruction set a name mentions.

#include <atomic>

#include "src/dropin/registers.h"
#include "src/targets/functions.h"

namespace expsum::dropin {
namespace {

bool has_register_kernel(std::size_t bytes) {
  const std::string_view target = detail::kTargetNames[detail::active_target()];
  return bytes == 64 ? target == "avx512" : target != "scalar";
}

}  // namespace

#define EXPSUM_ENTRY(name, Vector, T, CALL)                                                       \
  CALL static Vector name##Vector##_through_array(Vector x);                                      \
  static constinit std::atomic<void*> name##Vector##_route = nullptr;                             \
  CALL __attribute__((noinline)) static Vector name##Vector##_through_array(Vector x) {           \
    if (has_register_kernel(sizeof x)) {                                                          \
      name##Vector##_route.store(reinterpret_cast<void*>(k##Vector.name),                         \
                                 std::memory_order_relaxed);                                      \
    }                                                                                             \
    T* lanes = reinterpret_cast<T*>(&x);                                                          \
    detail::for_##T::name.array(lanes, lanes, sizeof x / sizeof(T));                              \
    return x;                                                                                     \
  }                                                                                               \
  extern "C" CALL __attribute__((visibility("default"))) Vector expsum_##name##Vector(Vector x) { \
    void* route = name##Vector##_route.load(std::memory_order_relaxed);                           \
    return route != nullptr ? reinterpret_cast<Kernels<Vector>::Pointer>(route)(x)                \
                            : name##Vector##_through_array(x);                                    \
  }

#define EXPSUM_ALIAS(symbol, name, Vector, CALL)                                         \
  extern "C" CALL __attribute__((visibility("default"), alias("expsum_" #name #Vector))) \
  Vector symbol(Vector);

// One name in both precisions: `isa` is the ABI's letter, `d` and `f` are the numbers of lanes.
#define EXPSUM_ABI_NAME(name, isa, d, f_lanes, CALL)             \
  EXPSUM_ALIAS(_ZGV##isa##N##d##v_##name, name, Double##d, CALL) \
  EXPSUM_ALIAS(_ZGV##isa##N##f_lanes##v_##name##f, name, Float##f_lanes, CALL)

#define EXPSUM_SLEEF_NAME(prefix, name, suffix, d_lanes, f_lanes, CALL)          \
  EXPSUM_ALIAS(prefix##name##d##d_lanes##_##suffix, name, Double##d_lanes, CALL) \
  EXPSUM_ALIAS(prefix##name##f##f_lanes##_##suffix, name, Float##f_lanes, CALL)

// SLEEF has a second name for each instruction set: cinz without FMA, finz with it.
#define EXPSUM_SLEEF_ISA(kind, name, suffix, ...)      \
  EXPSUM_SLEEF_NAME(Sleef_, name, suffix, __VA_ARGS__) \
  EXPSUM_SLEEF_NAME(Sleef_##kind##_, name, suffix, __VA_ARGS__)

#ifdef __x86_64__

#define EXPSUM_SLEEF_NAMES(name, ulp)                                     \
  EXPSUM_SLEEF_NAME(Sleef_, name, ulp, 2, 4, EXPSUM_CALL_128)             \
  EXPSUM_SLEEF_ISA(cinz, name, ulp##sse2, 2, 4, EXPSUM_CALL_128)          \
  EXPSUM_SLEEF_ISA(cinz, name, ulp##sse4, 2, 4, EXPSUM_CALL_128)          \
  EXPSUM_SLEEF_ISA(finz, name, ulp##avx2128, 2, 4, EXPSUM_CALL_128)       \
  EXPSUM_SLEEF_NAME(Sleef_, name, ulp, 4, 8, EXPSUM_CALL_256)             \
  EXPSUM_SLEEF_ISA(cinz, name, ulp##avx, 4, 8, EXPSUM_CALL_256)           \
  EXPSUM_SLEEF_ISA(finz, name, ulp##fma4, 4, 8, EXPSUM_CALL_256)          \
  EXPSUM_SLEEF_ISA(finz, name, ulp##avx2, 4, 8, EXPSUM_CALL_256)          \
  EXPSUM_SLEEF_NAME(Sleef_, name, ulp, 8, 16, EXPSUM_CALL_512)            \
  EXPSUM_SLEEF_ISA(cinz, name, ulp##avx512fnofma, 8, 16, EXPSUM_CALL_512) \
  EXPSUM_SLEEF_ISA(finz, name, ulp##avx512f, 8, 16, EXPSUM_CALL_512)

#define EXPSUM_ENTRIES_AND_ABI_NAMES(name)             \
  EXPSUM_ENTRY(name, Double4, double, EXPSUM_CALL_256) \
  EXPSUM_ENTRY(name, Float8, float, EXPSUM_CALL_256)   \
  EXPSUM_ENTRY(name, Double8, double, EXPSUM_CALL_512) \
  EXPSUM_ENTRY(name, Float16, float, EXPSUM_CALL_512)  \
  EXPSUM_ABI_NAME(name, b, 2, 4, EXPSUM_CALL_128)      \
  EXPSUM_ABI_NAME(name, c, 4, 8, EXPSUM_CALL_256)      \
  EXPSUM_ABI_NAME(name, d, 4, 8, EXPSUM_CALL_256)      \
  EXPSUM_ABI_NAME(name, e, 8, 16, EXPSUM_CALL_512)

#else

#define EXPSUM_SLEEF_NAMES(name, ulp)                                    \
  EXPSUM_SLEEF_NAME(Sleef_, name, ulp, 2, 4, EXPSUM_CALL_128)            \
  EXPSUM_SLEEF_ISA(cinz, name, ulp##advsimdnofma, 2, 4, EXPSUM_CALL_128) \
  EXPSUM_SLEEF_ISA(finz, name, ulp##advsimd, 2, 4, EXPSUM_CALL_128)

// The ABI also has a float variant for half a register.
#define EXPSUM_ENTRIES_AND_ABI_NAMES(name)                                  \
  EXPSUM_ABI_NAME(name, n, 2, 4, EXPSUM_CALL_128)                           \
  extern "C" EXPSUM_CALL_128 __attribute__((visibility("default")))         \
  Float2 _ZGVnN2v_##name##f(Float2 x) {                                     \
    const Float4 y = expsum_##name##Float4(Float4{x[0], x[1], x[0], x[1]}); \
    return Float2{y[0], y[1]};                                              \
  }

#endif

#define EXPSUM_SYMBOLS(name, Kernel, ulp)              \
  EXPSUM_ENTRY(name, Double2, double, EXPSUM_CALL_128) \
  EXPSUM_ENTRY(name, Float4, float, EXPSUM_CALL_128)   \
  EXPSUM_ENTRIES_AND_ABI_NAMES(name)                   \
  EXPSUM_SLEEF_NAMES(name, ulp)

EXPSUM_DROPIN_LIST(EXPSUM_SYMBOLS)
EXPSUM_SLEEF_NAMES(log, u35)

}  // namespace expsum::dropin
