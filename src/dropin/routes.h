// One exported function for each function and vector type, of which all other names are aliases.
//
// It is a jump through a pointer. At first that leads to the array kernels, which redirect it if
// the active target has a register kernel. So the bits are those of the span API, whatever
// instruction set a name mentions.
#pragma once

#include <cstddef>
#include <string_view>

#include "src/dropin/registers.h"
#include "src/targets/functions.h"

namespace expsum::dropin {

inline bool has_register_kernel(std::size_t bytes) {
  const std::string_view target = detail::kTargetNames[detail::active_target()];
  return bytes == 64 ? target == "avx512" : target != "scalar";
}

#ifndef __x86_64__
[[gnu::always_inline]] inline Float4 twice(Float2 x) { return Float4{x[0], x[1], x[0], x[1]}; }
[[gnu::always_inline]] inline Float2 lower_half(Float4 x) { return Float2{x[0], x[1]}; }
#endif

}  // namespace expsum::dropin

#define EXPSUM_PUBLIC __attribute__((visibility("default")))

#define EXPSUM_RESULT_Unary(Vector) Vector
#define EXPSUM_RESULT_Binary(Vector) Vector
#define EXPSUM_RESULT_TwoResults(Vector) Two<Vector>
#define EXPSUM_PARAMETERS_Unary(Vector) (Vector x)
#define EXPSUM_PARAMETERS_Binary(Vector) (Vector x, Vector y)
#define EXPSUM_PARAMETERS_TwoResults(Vector) (Vector x)
#define EXPSUM_ARGUMENTS_Unary (x)
#define EXPSUM_ARGUMENTS_Binary (x, y)
#define EXPSUM_ARGUMENTS_TwoResults (x)
#define EXPSUM_ARRAYS_Unary(T) reinterpret_cast<T*>(&x), reinterpret_cast<T*>(&result)
#define EXPSUM_ARRAYS_Binary(T) \
  reinterpret_cast<T*>(&x), reinterpret_cast<T*>(&y), reinterpret_cast<T*>(&result)
#define EXPSUM_ARRAYS_TwoResults(T)                              \
  reinterpret_cast<T*>(&x), reinterpret_cast<T*>(&result.first), \
      reinterpret_cast<T*>(&result.second)

#define EXPSUM_HEAD(Shape, symbol, Vector) \
  EXPSUM_RESULT_##Shape(Vector) symbol EXPSUM_PARAMETERS_##Shape(Vector)

#define EXPSUM_ROUTE(Shape, name, T, Vector, CALL)                                            \
  EXPSUM_REGISTER_KERNEL(Shape, name, Vector);                                                \
  CALL static EXPSUM_HEAD(Shape, name##Vector##_by_array, Vector);                            \
  static constinit Pointers<Vector>::Shape name##Vector##_route = name##Vector##_by_array;    \
  CALL static EXPSUM_HEAD(Shape, name##Vector##_by_array, Vector) {                           \
    if (has_register_kernel(sizeof x)) {                                                      \
      __atomic_store_n(&name##Vector##_route, name##_on_##Vector, __ATOMIC_RELAXED);          \
    }                                                                                         \
    EXPSUM_RESULT_##Shape(Vector) result;                                                     \
    detail::for_##T::name.array(EXPSUM_ARRAYS_##Shape(T), sizeof x / sizeof(T));              \
    return result;                                                                            \
  }                                                                                           \
  extern "C" CALL EXPSUM_PUBLIC EXPSUM_HEAD(Shape, expsum_##name##Vector, Vector) {           \
    return __atomic_load_n(&name##Vector##_route, __ATOMIC_RELAXED) EXPSUM_ARGUMENTS_##Shape; \
  }

// In C++ an exported name has another, since <math.h> may declare it with other types.
#define EXPSUM_EXPORT_AS(symbol, CALL, head) extern "C" CALL EXPSUM_PUBLIC head asm(#symbol)

// The mark tells the dynamic linker to keep the vector registers. Clang gives an alias none.
#if defined(__aarch64__) && defined(__clang__)
#define EXPSUM_MARK_CONVENTION(symbol) asm(".variant_pcs " #symbol);
#else
#define EXPSUM_MARK_CONVENTION(symbol)
#endif

#define EXPSUM_ALIAS(symbol, Shape, name, Vector, CALL)                  \
  EXPSUM_MARK_CONVENTION(symbol)                                         \
  EXPSUM_EXPORT_AS(symbol, CALL, EXPSUM_HEAD(Shape, as##symbol, Vector)) \
  __attribute__((alias("expsum_" #name #Vector)));

// Declares an exported function, and begins its definition.
#define EXPSUM_DEFINE_AS(symbol, CALL, Result, parameters)      \
  EXPSUM_EXPORT_AS(symbol, CALL, Result as##symbol parameters); \
  extern "C" CALL Result as##symbol parameters
