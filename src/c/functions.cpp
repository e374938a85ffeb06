// The functions of <expsum/functions.h>.

#include "src/targets/functions.h"

#include "src/c/status.h"

namespace expsum::detail {
namespace {

template <class T>
int call(std::string_view name, const Dispatched<Unary<T>>& f, Strided<const T> x, Strided<T> y,
         std::size_t n) noexcept {
  return status_of([&] {
    on_c_arrays(
        name, [&](auto... arguments) { f.array(arguments...); }, x, y, n);
  });
}

template <class T>
int call(std::string_view name, const Dispatched<WithVariance<T>>& f, Strided<const T> x,
         Strided<T> y, std::size_t n, double variance) noexcept {
  return status_of([&] {
    check_positive(name, "variance", variance);
    on_c_arrays(
        name, [&](auto... arguments) { f.array(arguments..., variance); }, x, y, n);
  });
}

template <class T>
int call(std::string_view name, const Dispatched<Binary<T>>& f, Strided<const T> x,
         Strided<const T> y, Strided<T> out, std::size_t n) noexcept {
  return status_of([&] {
    if (n > 0) {
      const auto operands = binary_operands(name);
      check_c_arrays(operands[0], x, out, n);
      check_c_arrays(operands[1], y, out, n);
      apply_strided(f, n, x, y, out);
    }
  });
}

template <class T>
int call(std::string_view name, const Dispatched<TwoResults<T>>& f, Strided<const T> x,
         Strided<T> first, Strided<T> second, std::size_t n) noexcept {
  return status_of([&] {
    if (n > 0) {
      const auto operands = two_result_operands(name);
      check_c_arrays(operands[0], x, first, n);
      check_c_arrays(operands[1], x, second, n);
      check_c_arrays(operands[2], first, second, n);
      apply_strided(f, n, x, first, second);
    }
  });
}

}  // namespace
}  // namespace expsum::detail

#define EXPSUM_CALL(name, T, ...) \
  expsum::detail::call<T>(#name, expsum::detail::for_##T::name, __VA_ARGS__)

#define EXPSUM_C_Unary(symbol, name, T)                                                      \
  int symbol(const T* x, T* y, size_t n) { return EXPSUM_CALL(name, T, {x, 1}, {y, 1}, n); } \
  int symbol##_strided(const T* x, ptrdiff_t x_stride, T* y, ptrdiff_t y_stride, size_t n) { \
    return EXPSUM_CALL(name, T, {x, x_stride}, {y, y_stride}, n);                            \
  }

#define EXPSUM_C_WithVariance(symbol, name, T)                                             \
  int symbol(const T* x, T* y, size_t n, double variance) {                                \
    return EXPSUM_CALL(name, T, {x, 1}, {y, 1}, n, variance);                              \
  }                                                                                        \
  int symbol##_strided(const T* x, ptrdiff_t x_stride, T* y, ptrdiff_t y_stride, size_t n, \
                       double variance) {                                                  \
    return EXPSUM_CALL(name, T, {x, x_stride}, {y, y_stride}, n, variance);                \
  }

#define EXPSUM_OF_THREE_ARRAYS(symbol, name, T, Middle, b, c)                                \
  int symbol(const T* x, Middle b, T* c, size_t n) {                                         \
    return EXPSUM_CALL(name, T, {x, 1}, {b, 1}, {c, 1}, n);                                  \
  }                                                                                          \
  int symbol##_strided(const T* x, ptrdiff_t x_stride, Middle b, ptrdiff_t b##_stride, T* c, \
                       ptrdiff_t c##_stride, size_t n) {                                     \
    return EXPSUM_CALL(name, T, {x, x_stride}, {b, b##_stride}, {c, c##_stride}, n);         \
  }
#define EXPSUM_C_Binary(symbol, name, T) EXPSUM_OF_THREE_ARRAYS(symbol, name, T, const T*, y, out)
#define EXPSUM_C_TwoResults(symbol, name, T) \
  EXPSUM_OF_THREE_ARRAYS(symbol, name, T, T*, sines, cosines)

#define EXPSUM_C(Shape, name, ...) \
  EXPSUM_C_##Shape(expsum_##name, name, double) EXPSUM_C_##Shape(expsum_##name##f, name, float)

EXPSUM_FUNCTION_LIST(EXPSUM_C)
