// Functions of complex arguments, and the Voigt profile, for double and float. docs/complex.md has
// their bounds.
//
//   faddeeva   w(z) = exp(-z²) erfc(-iz)
//   erf, erfc, erfcx, exp
//
// Each has three forms: f(z, w) on contiguous containers, f(z) in place, and f(z) for one value.
// They give way to any other function of the same name. An output may be exactly the input. If the
// two differ in length or overlap otherwise, a call throws std::invalid_argument before it writes.
#pragma once

#include <expsum/export.h>

#include <complex>
#include <concepts>
#include <expsum/arguments.hpp>
#include <expsum/misuse.hpp>
#include <expsum/span.hpp>
#include <span>

namespace expsum {

namespace detail {

// As a parameter it takes a conversion, as those in arguments.hpp do.
template <class T>
struct OneComplex {
  std::complex<T> value;

  template <std::same_as<std::complex<T>> C>
  constexpr OneComplex(C z) : value(z) {}
};

}  // namespace detail

#define EXPSUM_ON_COMPLEX(name, T, C)                                     \
  namespace detail::arrays {                                              \
  EXPSUM_EXPORT void name(std::span<const C> z, std::span<C> w);          \
  }                                                                       \
  template <std::same_as<void> Void>                                      \
  Void name(std::span<const C> z, std::span<C> w) {                       \
    detail::arrays::name(z, w);                                           \
  }                                                                       \
  template <class = void>                                                 \
  void name(detail::Span<const C> z, detail::Span<C> w) {                 \
    detail::arrays::name(*z, *w);                                         \
  }                                                                       \
  template <class = void>                                                 \
  void name(detail::Span<C> values) {                                     \
    detail::arrays::name(*values, *values);                               \
  }                                                                       \
  template <class = void>                                                 \
  [[nodiscard]] C name(detail::OneComplex<T> z) {                         \
    detail::arrays::name(std::span(&z.value, 1), std::span(&z.value, 1)); \
    return z.value;                                                       \
  }
#define EXPSUM_COMPLEX_FUNCTION(name)                   \
  EXPSUM_ON_COMPLEX(name, double, std::complex<double>) \
  EXPSUM_ON_COMPLEX(name, float, std::complex<float>)

EXPSUM_COMPLEX_FUNCTION(faddeeva)
EXPSUM_COMPLEX_FUNCTION(erf)
EXPSUM_COMPLEX_FUNCTION(erfc)
EXPSUM_COMPLEX_FUNCTION(erfcx)
EXPSUM_COMPLEX_FUNCTION(exp)

template <class = void>
detail::arrays_must_be_contiguous_and_all_double_or_all_float_and_the_output_not_const faddeeva(
    ...) = delete;

#undef EXPSUM_COMPLEX_FUNCTION
#undef EXPSUM_ON_COMPLEX

namespace detail::arrays {
EXPSUM_EXPORT void voigt(std::span<const double> x, std::span<double> y, double sigma,
                         double gamma);
EXPSUM_EXPORT void voigt(std::span<const float> x, std::span<float> y, float sigma, float gamma);
}  // namespace detail::arrays

/// The convolution of a normal density of standard deviation sigma with a Cauchy density of half
/// width gamma. Either may be 0. A negative or NaN width throws std::invalid_argument.
template <class = void>
void voigt(detail::Span<const double> x, detail::Span<double> y, double sigma, double gamma) {
  detail::arrays::voigt(*x, *y, sigma, gamma);
}
template <class = void>
void voigt(detail::Span<double> values, double sigma, double gamma) {
  expsum::voigt(*values, *values, sigma, gamma);
}
template <class = void>
void voigt(detail::Span<const float> x, detail::Span<float> y, double sigma, double gamma) {
  detail::arrays::voigt(*x, *y, static_cast<float>(sigma), static_cast<float>(gamma));
}
template <class = void>
void voigt(detail::Span<float> values, double sigma, double gamma) {
  expsum::voigt(*values, *values, sigma, gamma);
}
template <class = void>
[[nodiscard]] double voigt(detail::Double x, double sigma, double gamma) {
  expsum::voigt(std::span(&x.value, 1), sigma, gamma);
  return x.value;
}
[[nodiscard]] inline float voigt(detail::Float x, double sigma, double gamma) {
  expsum::voigt(std::span(&x.value, 1), sigma, gamma);
  return x.value;
}
template <class = void>
detail::arrays_must_be_contiguous_and_all_double_or_all_float_and_the_output_not_const voigt(...) =
    delete;
template <class... T>
requires detail::AnyIsTolerance<T...> detail::a_tolerance_is_no_variance_or_width voigt(T&&...)
= delete;

}  // namespace expsum
