// The plain array calls of Intel's Vector Mathematics: void vdErf(MKL_INT n, const double a[],
// double r[]). Like VML, a call with n <= 0 or a null pointer writes nothing.

#include <cstdint>

#include "src/dropin/mkl_int.h"
#include "src/targets/functions.h"

namespace expsum::dropin {
namespace {

template <class T>
void call(const detail::Dispatched<detail::Unary<T>>& f, std::int64_t n, const T* a, T* r) {
  if (n > 0 && a != nullptr && r != nullptr) {
    f.array(a, r, static_cast<std::size_t>(n));
  }
}

template <class T>
std::int64_t count_of(const char* symbol, std::int64_t word, const T* r) {
  if (is_unambiguous(word)) [[likely]] {
    return word;
  }
  const MklInt width = mkl_int(symbol, r, word, sizeof(T));
  return width == MklInt::kIlp64  ? word
         : width == MklInt::kLp64 ? static_cast<std::int32_t>(word)
                                  : 0;
}

}  // namespace

#define EXPSUM_VML_SYMBOLS(symbol, name, T)                                                       \
  extern "C" __attribute__((visibility("default"))) void symbol(std::int64_t n, const T* a,       \
                                                                T* r) {                           \
    call(detail::for_##T::name, count_of(#symbol, n, r), a, r);                                   \
  }                                                                                               \
  extern "C"                                                                                      \
      __attribute__((visibility("default"))) void symbol##_64(std::int64_t n, const T* a, T* r) { \
    call(detail::for_##T::name, n, a, r);                                                         \
  }

#define EXPSUM_VML(Name, name) \
  EXPSUM_VML_SYMBOLS(vd##Name, name, double) EXPSUM_VML_SYMBOLS(vs##Name, name, float)

EXPSUM_VML(Erf, erf)
EXPSUM_VML(Erfc, erfc)
EXPSUM_VML(Exp, exp)
EXPSUM_VML(Ln, log)
EXPSUM_VML(Erfcx, erfcx)
EXPSUM_VML(CdfNorm, normal_cdf)
EXPSUM_VML(ErfInv, erfinv)
EXPSUM_VML(ErfcInv, erfcinv)
EXPSUM_VML(CdfNormInv, normal_quantile)

}  // namespace expsum::dropin
