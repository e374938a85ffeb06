// A client for a header that has every function of the list. The file that includes this one has
// defined each(a, b, n, step), which calls step(x, y) on parts of the two arrays.
#pragma once

#include <expsum/function_list.h>

#include "tests/support/client.h"

#define EXPSUM_STEP_Unary(name) x = expsum::name(x)
#define EXPSUM_STEP_WithVariance(name) x = expsum::name(x)
#define EXPSUM_STEP_Binary(name) x = expsum::name(x, y)
#define EXPSUM_STEP_TwoResults(name)            \
  const auto [first, second] = expsum::name(x); \
  y = second;                                   \
  x = first

#define EXPSUM_DEFINE(Shape, name, ...)                                                  \
  template <class T>                                                                     \
  void name##_loop(T* a, T* b, int n) {                                                  \
    each(a, b, n, [](auto& x, [[maybe_unused]] auto& y) { EXPSUM_STEP_##Shape(name); }); \
  }
EXPSUM_FUNCTION_LIST(EXPSUM_DEFINE)

#define EXPSUM_ENTRY(Shape, name, ...) {#name, name##_loop<double>, name##_loop<float>},
// NOLINTNEXTLINE(misc-definitions-in-headers): each program has one client.
const Loop kClientLoops[] = {EXPSUM_FUNCTION_LIST(EXPSUM_ENTRY){}};
