// The way to the complex kernels: for_double::complex_erf.array(z, w, count), on pairs of parts.
#pragma once

#include <cstddef>

#include "src/dispatch.h"

// The public name, the kernel, and the name in C.
#define EXPSUM_COMPLEX_LIST(X, ...)            \
  X(faddeeva, Faddeeva, faddeeva, __VA_ARGS__) \
  X(erf, ComplexErf, cerf, __VA_ARGS__)        \
  X(erfc, ComplexErfc, cerfc, __VA_ARGS__)     \
  X(erfcx, ComplexErfcx, cerfcx, __VA_ARGS__) X(exp, ComplexExp, cexp, __VA_ARGS__)

namespace expsum::detail {

template <class T>
struct OnComplex {
  void (*array)(const T* z, T* w, std::size_t count);
};

// A bad width gives a NaN, and raises the invalid flag.
template <class T>
struct WithWidths {
  void (*array)(const T* x, const T* sigma, const T* gamma, T* y, std::size_t count);
};

#define EXPSUM_DECLARE(name, Kernel, in_c, T) EXPSUM_DISPATCH(OnComplex<T>, complex_##name)
namespace for_double {
EXPSUM_COMPLEX_LIST(EXPSUM_DECLARE, double)
EXPSUM_DISPATCH(WithWidths<double>, voigt)
}  // namespace for_double
namespace for_float {
EXPSUM_COMPLEX_LIST(EXPSUM_DECLARE, float)
EXPSUM_DISPATCH(WithWidths<float>, voigt)
}  // namespace for_float
#undef EXPSUM_DECLARE

}  // namespace expsum::detail
