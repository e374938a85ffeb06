// std::transform over <cmath>, and a loop that has both sin and cos.

#include <algorithm>
#include <cmath>
#include <complex>

#include "tests/support/client.h"

#ifndef __clang__
static_assert(std::cos(0.0) + std::cos(0.0F) + std::exp(0.0) + std::erf(0.0F) == 3,
              "GCC still evaluates them in constant expressions");
#endif

#define EXPSUM_DEFINE(name, Kernel, letters, take)                                              \
  template <class T>                                                                            \
  void name##_loop(T* a, [[maybe_unused]] T* b, int n) {                                        \
    std::transform(a, take(a + n, b), a, [](take(T x, T y)) { return std::name(take(x, y)); }); \
  }
EXPSUM_C99_NAMES(EXPSUM_DEFINE)

template <class T>
void sincos_loop(T* a, T* b, int n) {
  for (int i = 0; i < n; ++i) {
    const T x = a[i];
    a[i] = std::sin(x);
    b[i] = std::cos(x);
  }
}

#define EXPSUM_ENTRY(name, ...) {#name, name##_loop<double>, name##_loop<float>},
const Loop kClientLoops[] = {EXPSUM_C99_NAMES(EXPSUM_ENTRY) EXPSUM_ENTRY(sincos, ){}};
