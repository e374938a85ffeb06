// The ways in which the symbols of sincos hand over their results.
#pragma once

#include <cstddef>
#include <cstring>
#include <type_traits>

#include "src/vectors/route.h"

#ifdef __clang__  // SLEEF's sincos returns a plain struct, which we have as a template.
#pragma clang diagnostic ignored "-Wreturn-type-c-linkage"
#endif

namespace expsum::vectors {
namespace {

// In the vector function ABI, sincos stores its results through pointers. The variant `vvv` passes
// a pointer for each lane, in as many registers as that takes: the sines', then the cosines'.
template <class Vector, class... Addresses>
[[gnu::always_inline]] inline void scatter(const Two<Vector>& results,
                                           const Addresses&... addresses) {
  using T = std::remove_cvref_t<decltype(results.first[0])>;
  const std::common_type_t<Addresses...> registers[] = {addresses...};
  T* to[2][kLanes<Vector>];
  static_assert(sizeof to == sizeof registers);
  std::memcpy(to, registers, sizeof to);
  for (std::size_t i = 0; i < kLanes<Vector>; ++i) {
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

// With a mask, SLEEF stores the results of the active lanes one after the other, without gaps.
template <class Vector, class T>
[[gnu::always_inline]] inline void store_active(const Two<Vector>& results, T* sines, T* cosines,
                                                unsigned mask) {
  for (std::size_t i = 0; i < kLanes<Vector>; ++i) {
    if ((mask >> i & 1) != 0) {
      *sines++ = results.first[i];
      *cosines++ = results.second[i];
    }
  }
}

}  // namespace
}  // namespace expsum::vectors
