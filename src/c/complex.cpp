// The complex functions and the Voigt profile of <expsum/expsum.h>.

#include "src/targets/complex.h"

#include <expsum/complex.hpp>

#include "src/c/status.h"

#define EXPSUM_C_COMPLEX(name, Kernel, in_c, T, letter)                                  \
  int expsum_##in_c##letter(const T* z, T* w, size_t n) {                                \
    return expsum::detail::on_spans({#name, "z", "w"},                                   \
                                    reinterpret_cast<const std::complex<T>*>(z),         \
                                    reinterpret_cast<std::complex<T>*>(w), n,            \
                                    [](auto from, auto to) { expsum::name(from, to); }); \
  }

#define EXPSUM_C_VOIGT(symbol, T)                                                                \
  int symbol(const T* x, T* y, size_t n, T sigma, T gamma) {                                     \
    return expsum::detail::on_spans(                                                             \
        {"voigt"}, x, y, n, [=](auto from, auto to) { expsum::voigt(from, to, sigma, gamma); }); \
  }

EXPSUM_COMPLEX_LIST(EXPSUM_C_COMPLEX, double, )
EXPSUM_COMPLEX_LIST(EXPSUM_C_COMPLEX, float, f)
EXPSUM_C_VOIGT(expsum_voigt, double)
EXPSUM_C_VOIGT(expsum_voigtf, float)
