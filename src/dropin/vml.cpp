// The plain array calls of Intel's Vector Mathematics: void vdErf(MKL_INT n, const double a[],
// double r[]). MKL_INT has 32 bits unless a name ends in _64. Like VML, a call with n <= 0 or a
// null pointer writes nothing.

#include <cstdint>

#include "src/dispatch.h"

namespace {

template <class T>
void call(expsum::detail::FunctionId function, std::int64_t n, const T* a, T* r) {
  if (n > 0 && a != nullptr && r != nullptr) {
    expsum::detail::entry<T>(function).array(a, r, static_cast<std::size_t>(n), 1);
  }
}

}  // namespace

#define EXPSUM_VML_SYMBOL(symbol, name, T, Count)                                            \
  extern "C" __attribute__((visibility("default"))) void symbol(Count n, const T* a, T* r) { \
    call(&expsum::detail::FunctionKernels::name, n, a, r);                                   \
  }

#define EXPSUM_VML(Name, name)                                 \
  EXPSUM_VML_SYMBOL(vd##Name, name, double, std::int32_t)      \
  EXPSUM_VML_SYMBOL(vs##Name, name, float, std::int32_t)       \
  EXPSUM_VML_SYMBOL(vd##Name##_64, name, double, std::int64_t) \
  EXPSUM_VML_SYMBOL(vs##Name##_64, name, float, std::int64_t)

EXPSUM_VML(Erf, erf)
EXPSUM_VML(Erfc, erfc)
EXPSUM_VML(Exp, exp)
EXPSUM_VML(Ln, log)
EXPSUM_VML(Erfcx, erfcx)
EXPSUM_VML(CdfNorm, normal_cdf)
EXPSUM_VML(ErfInv, erfinv)
EXPSUM_VML(ErfcInv, erfcinv)
EXPSUM_VML(CdfNormInv, normal_quantile)
