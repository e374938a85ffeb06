// The functions of <expsum/complex.hpp>: check, then call the chosen target.

#include "src/targets/complex.h"

#include <expsum/complex.hpp>

#include "src/checks.h"
#include "src/strided.h"

namespace expsum::detail::arrays {
namespace {

template <class T>
void map_parts(std::string_view name, const Dispatched<OnComplex<T>>& f,
               std::span<const std::complex<T>> z, std::span<std::complex<T>> w) {
  check_arrays({name, "z", "w"}, z, w);
  f.array(reinterpret_cast<const T*>(z.data()), reinterpret_cast<T*>(w.data()), z.size());
}

template <class T>
void profile(const Dispatched<WithWidths<T>>& f, std::span<const T> x, std::span<T> y, T sigma,
             T gamma) {
  check_arrays({"voigt"}, x, y);
  check_width("voigt", "sigma", sigma);
  check_width("voigt", "gamma", gamma);
  apply_strided([&f](auto... arguments) { f.array(arguments...); }, x.size(), strided(x.data()),
                strided<const T>(&sigma, 0), strided<const T>(&gamma, 0), strided(y.data()));
}

}  // namespace

#define EXPSUM_DEFINE(name, Kernel, in_c, T)                                    \
  void name(std::span<const std::complex<T>> z, std::span<std::complex<T>> w) { \
    map_parts(#name, for_##T::complex_##name, z, w);                            \
  }
EXPSUM_COMPLEX_LIST(EXPSUM_DEFINE, double)
EXPSUM_COMPLEX_LIST(EXPSUM_DEFINE, float)
#undef EXPSUM_DEFINE

void voigt(std::span<const double> x, std::span<double> y, double sigma, double gamma) {
  profile(for_double::voigt, x, y, sigma, gamma);
}

void voigt(std::span<const float> x, std::span<float> y, float sigma, float gamma) {
  profile(for_float::voigt, x, y, sigma, gamma);
}

}  // namespace expsum::detail::arrays
