// The complex functions' entry points for the target EXPSUM_TARGET_NAME.

#include "src/targets/complex.h"

#include "kernels/complex/faddeeva-inl.h"
#include "kernels/complex/planes-inl.h"

#define EXPSUM_DEFINE_COMPLEX(name, Kernel, in_c, T) \
  constinit const OnComplex<T> complex_##name = {    \
      kernels::HWY_NAMESPACE::map_complex<kernels::HWY_NAMESPACE::Kernel, T>};

namespace expsum::detail::for_double::EXPSUM_TARGET_NAME {
EXPSUM_COMPLEX_LIST(EXPSUM_DEFINE_COMPLEX, double)
constinit const WithWidths<double> voigt = {kernels::HWY_NAMESPACE::map_voigt<double>};
}  // namespace expsum::detail::for_double::EXPSUM_TARGET_NAME

namespace expsum::detail::for_float::EXPSUM_TARGET_NAME {
EXPSUM_COMPLEX_LIST(EXPSUM_DEFINE_COMPLEX, float)
constinit const WithWidths<float> voigt = {kernels::HWY_NAMESPACE::map_voigt<float>};
}  // namespace expsum::detail::for_float::EXPSUM_TARGET_NAME
