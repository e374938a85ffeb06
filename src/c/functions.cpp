// The functions of <expsum/functions.h>.

#include "src/targets/functions.h"

#include "src/c/status.h"

namespace expsum::detail {
namespace {

template <class T>
int call(std::string_view name, const Dispatched<Unary<T>>& f, const T* x, std::ptrdiff_t x_stride,
         T* y, std::ptrdiff_t y_stride, std::size_t n) noexcept {
  return status_of([&] {
    const auto contiguous = [&](auto... arguments) { f.array(arguments...); };
    on_c_arrays(name, contiguous, x, x_stride, y, y_stride, n);
  });
}

template <class T>
int call(std::string_view name, const Dispatched<WithVariance<T>>& f, const T* x,
         std::ptrdiff_t x_stride, T* y, std::ptrdiff_t y_stride, std::size_t n,
         double variance) noexcept {
  return status_of([&] {
    check_positive(name, "variance", variance);
    const auto contiguous = [&](auto... arguments) { f.array(arguments..., variance); };
    on_c_arrays(name, contiguous, x, x_stride, y, y_stride, n);
  });
}

}  // namespace
}  // namespace expsum::detail

#define EXPSUM_CALL(name, T, ...) \
  expsum::detail::call(#name, expsum::detail::for_##T::name, __VA_ARGS__)

#define EXPSUM_C_Unary(symbol, name, T)                                                      \
  int symbol(const T* x, T* y, size_t n) { return EXPSUM_CALL(name, T, x, 1, y, 1, n); }     \
  int symbol##_strided(const T* x, ptrdiff_t x_stride, T* y, ptrdiff_t y_stride, size_t n) { \
    return EXPSUM_CALL(name, T, x, x_stride, y, y_stride, n);                                \
  }

#define EXPSUM_C_WithVariance(symbol, name, T)                                             \
  int symbol(const T* x, T* y, size_t n, double variance) {                                \
    return EXPSUM_CALL(name, T, x, 1, y, 1, n, variance);                                  \
  }                                                                                        \
  int symbol##_strided(const T* x, ptrdiff_t x_stride, T* y, ptrdiff_t y_stride, size_t n, \
                       double variance) {                                                  \
    return EXPSUM_CALL(name, T, x, x_stride, y, y_stride, n, variance);                    \
  }

#define EXPSUM_C(Shape, name, ...) \
  EXPSUM_C_##Shape(expsum_##name, name, double) EXPSUM_C_##Shape(expsum_##name##f, name, float)

EXPSUM_FUNCTION_LIST(EXPSUM_C)
