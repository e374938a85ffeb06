// The functions of <expsum/functions.hpp>: check, then call the chosen target.

#include "src/targets/functions.h"

#include <expsum/functions.hpp>

#include "src/checks.h"

#define EXPSUM_CPP_Unary(name, T)                                             \
  void name(std::span<const T> x, std::span<T> y) {                           \
    detail::check_arrays(#name, x, y);                                        \
    detail::for_##T::name.array(x.data(), y.data(), x.size());                \
  }                                                                           \
  void name(std::span<T> values) {                                            \
    detail::for_##T::name.array(values.data(), values.data(), values.size()); \
  }                                                                           \
  T name(T x) { return detail::for_##T::name.value(x); }

#define EXPSUM_CPP_WithVariance(name, T)                                              \
  void name(std::span<const T> x, std::span<T> y, double variance) {                  \
    detail::check_arrays(#name, x, y);                                                \
    detail::check_positive(#name, "variance", variance);                              \
    detail::for_##T::name.array(x.data(), y.data(), x.size(), variance);              \
  }                                                                                   \
  void name(std::span<T> values, double variance) { name(values, values, variance); } \
  T name(T x, double variance) {                                                      \
    detail::check_positive(#name, "variance", variance);                              \
    return detail::for_##T::name.value(x, variance);                                  \
  }

#define EXPSUM_CPP(Shape, name, ...) \
  EXPSUM_CPP_##Shape(name, double) EXPSUM_CPP_##Shape(name, float)

namespace expsum {
EXPSUM_FUNCTION_LIST(EXPSUM_CPP)
}  // namespace expsum
