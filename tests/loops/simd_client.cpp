// Every function on the native simd.

#include <expsum/simd.hpp>

template <class T>
void each(T* a, T* b, int n, auto step) {
  namespace stdx = std::experimental;
  using Values = stdx::native_simd<T>;
  for (int i = 0; i < n; i += Values::size()) {
    Values x(a + i, stdx::element_aligned);
    Values y(b + i, stdx::element_aligned);
    step(x, y);
    x.copy_to(a + i, stdx::element_aligned);
    y.copy_to(b + i, stdx::element_aligned);
  }
}

#include "tests/loops/typed_client.h"
