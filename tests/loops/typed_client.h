// A client for a header that has every function of loops. The file that includes this one has
// defined each(a, b, n, step), which calls step(x, y) on parts of the two arrays.
#pragma once

#include "tests/support/client.h"

#define EXPSUM_DEFINE(name, Kernel, letters, take)                                          \
  template <class T>                                                                        \
  void name##_loop(T* a, T* b, int n) {                                                     \
    each(a, b, n, [](auto& x, [[maybe_unused]] auto& y) { x = expsum::name(take(x, y)); }); \
  }
EXPSUM_LOOP_NAMES(EXPSUM_DEFINE)

#define EXPSUM_DEFINE_PAIR(name, ...)                \
  template <class T>                                 \
  void name##_loop(T* a, T* b, int n) {              \
    each(a, b, n, [](auto& x, auto& y) {             \
      const auto [sines, cosines] = expsum::name(x); \
      y = cosines;                                   \
      x = sines;                                     \
    });                                              \
  }
EXPSUM_PAIR_NAMES(EXPSUM_DEFINE_PAIR)

#define EXPSUM_ENTRY(name, ...) {#name, name##_loop<double>, name##_loop<float>},
// NOLINTNEXTLINE(misc-definitions-in-headers): each program has one client.
const Loop kClientLoops[] = {EXPSUM_LOOP_NAMES(EXPSUM_ENTRY) EXPSUM_PAIR_NAMES(EXPSUM_ENTRY){}};
