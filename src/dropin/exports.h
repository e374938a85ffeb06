// What the generated symbols of one vector width, EXPSUM_BITS, are made of.
//
// There is one function for each math function and vector type, and the other names are aliases of
// it. It is one jump, through the pointer of a Route.
#pragma once

#include <cstddef>
#include <cstring>
#include <type_traits>

#include "src/dropin/route.h"

// exports.map hides such a function again, and leaves its aliases.
#define EXPSUM_VISIBLE extern "C" EXPSUM_CALL __attribute__((visibility("default")))

// The mark tells the dynamic linker to keep the vector registers. Clang gives an alias none.
#if defined(__aarch64__) && defined(__clang__)
#define EXPSUM_MARK_CONVENTION(symbol) asm(".variant_pcs " #symbol);
#else
#define EXPSUM_MARK_CONVENTION(symbol)
#endif

// An exported name has another one in C++, since <math.h> may declare it with other types.
#define EXPSUM_EXPORT_AS(symbol, function) \
  EXPSUM_MARK_CONVENTION(symbol)           \
  EXPSUM_VISIBLE decltype(function) as##symbol asm(#symbol) __attribute__((alias(#function)));

namespace expsum::dropin {
namespace {

// In the vector function ABI, sincos stores its results through pointers. The variant `vvv` passes
// a pointer for each lane, in as many registers as that takes: the sines', then the cosines'.
template <class Vector, class... Addresses>
[[gnu::always_inline]] inline void scatter(const Two<Vector>& results,
                                           const Addresses&... addresses) {
  using T = std::remove_cvref_t<decltype(results.first[0])>;
  constexpr std::size_t kLanes = sizeof(Vector) / sizeof(T);
  const std::common_type_t<Addresses...> registers[] = {addresses...};
  T* to[2][kLanes];
  static_assert(sizeof to == sizeof registers);
  std::memcpy(to, registers, sizeof to);
  for (std::size_t i = 0; i < kLanes; ++i) {
    *to[0][i] = results.first[i];
    *to[1][i] = results.second[i];
  }
}

// The variants `vl8l8` and `vl4l4` pass the starts of two arrays.
template <class Vector, class T>
[[gnu::always_inline]] inline void store(const Two<Vector>& results, T* sines, T* cosines) {
  std::memcpy(sines, &results.first, sizeof(Vector));
  std::memcpy(cosines, &results.second, sizeof(Vector));
}

#ifndef __x86_64__
// Arm's ABI also has float variants for half a register.
[[gnu::always_inline]] inline Float4 twice(Float2 x) { return Float4{x[0], x[1], x[0], x[1]}; }
[[gnu::always_inline]] inline Float2 lower_half(Float4 x) { return Float2{x[0], x[1]}; }
[[gnu::always_inline]] inline Two<Float2> lower_half(const Two<Float4>& x) {
  return {lower_half(x.first), lower_half(x.second)};
}
#endif

}  // namespace
}  // namespace expsum::dropin
