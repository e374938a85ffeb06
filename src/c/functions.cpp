// The functions of <expsum/functions.h> and <expsum/cr.h>.

#include "src/targets/functions.h"

#include "src/c/status.h"
#include "src/targets/rounded.h"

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

template <class Argument>
auto as_operand(Argument argument) {
  if constexpr (std::is_pointer_v<Argument>) {
    return strided(argument);
  } else {
    return argument;
  }
}

// One copy for each shape, in which the strides are constants: a short call is mostly its checks.
template <class T, class Entries, class... Arguments>
[[gnu::noinline, gnu::flatten]] int call_contiguous(std::string_view name,
                                                    const Dispatched<Entries>& f,
                                                    Arguments... arguments) noexcept {
  return call<T>(name, f, as_operand(arguments)...);
}

template <class T, class Entries, class... Arguments>
[[gnu::noinline, gnu::flatten]] int call_strided(std::string_view name,
                                                 const Dispatched<Entries>& f,
                                                 Arguments... arguments) noexcept {
  return call<T>(name, f, arguments...);
}

}  // namespace
}  // namespace expsum::detail

using expsum::detail::strided;

#define EXPSUM_CALL(form, name, label, space, T, ...) \
  expsum::detail::call_##form<T>(label, expsum::detail::space::name, __VA_ARGS__)

#define EXPSUM_C_Unary(symbol, name, label, space, T)                                              \
  int symbol(const T* x, T* y, size_t n) {                                                         \
    return EXPSUM_CALL(contiguous, name, label, space, T, x, y, n);                                \
  }                                                                                                \
  int symbol##_strided(const T* x, ptrdiff_t x_stride, T* y, ptrdiff_t y_stride, size_t n) {       \
    return EXPSUM_CALL(strided, name, label, space, T, strided(x, x_stride), strided(y, y_stride), \
                       n);                                                                         \
  }

#define EXPSUM_C_WithVariance(symbol, name, label, space, T)                                       \
  int symbol(const T* x, T* y, size_t n, double variance) {                                        \
    return EXPSUM_CALL(contiguous, name, label, space, T, x, y, n, variance);                      \
  }                                                                                                \
  int symbol##_strided(const T* x, ptrdiff_t x_stride, T* y, ptrdiff_t y_stride, size_t n,         \
                       double variance) {                                                          \
    return EXPSUM_CALL(strided, name, label, space, T, strided(x, x_stride), strided(y, y_stride), \
                       n, variance);                                                               \
  }

#define EXPSUM_OF_THREE_ARRAYS(symbol, name, label, space, T, Middle, b, c)                  \
  int symbol(const T* x, Middle b, T* c, size_t n) {                                         \
    return EXPSUM_CALL(contiguous, name, label, space, T, x, b, c, n);                       \
  }                                                                                          \
  int symbol##_strided(const T* x, ptrdiff_t x_stride, Middle b, ptrdiff_t b##_stride, T* c, \
                       ptrdiff_t c##_stride, size_t n) {                                     \
    return EXPSUM_CALL(strided, name, label, space, T, strided(x, x_stride),                 \
                       strided(b, b##_stride), strided(c, c##_stride), n);                   \
  }
#define EXPSUM_C_Binary(symbol, name, label, space, T) \
  EXPSUM_OF_THREE_ARRAYS(symbol, name, label, space, T, const T*, y, out)
#define EXPSUM_C_TwoResults(symbol, name, label, space, T) \
  EXPSUM_OF_THREE_ARRAYS(symbol, name, label, space, T, T*, sines, cosines)

#define EXPSUM_C(Shape, name, ...)                                                  \
  EXPSUM_IF_##name(EXPSUM_C_##Shape(expsum_##name, name, #name, for_double, double) \
                       EXPSUM_C_##Shape(expsum_##name##f, name, #name, for_float, float))

EXPSUM_FUNCTION_LIST(EXPSUM_C)

#define EXPSUM_C_ROUNDED(Shape, name, ...) \
  EXPSUM_IF_##name(EXPSUM_C_##Shape(expsum_cr_##name##f, name, "cr_" #name, rounded, float))

#if EXPSUM_HAS_cr
EXPSUM_ROUNDED_LIST(EXPSUM_C_ROUNDED)
#endif
