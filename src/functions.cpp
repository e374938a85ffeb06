// The functions of <expsum/functions.hpp> and <expsum/cr.hpp>: check, then call the chosen target.

#include "src/targets/functions.h"

#include <expsum/cr.hpp>
#include <expsum/functions.hpp>

#include "src/checks.h"
#include "src/targets/rounded.h"

namespace expsum::detail {
namespace {

// One of the two arguments of a function: an array, or one value for all elements.
template <class T>
Strided<const T> checked_input(const Operands& operands, std::span<const T> x, std::span<T> out) {
  check_arrays(operands, x, out);
  return strided(x.data());
}

template <class T>
Strided<const T> checked_input(const Operands& /*operands*/, const T& x, std::span<T> /*out*/) {
  return strided(&x, 0);
}

template <class T, class X, class Y>
[[gnu::always_inline]] inline void call(const std::array<Operands, 2>& operands,
                                        const Dispatched<Binary<T>>& f, const X& x, const Y& y,
                                        std::span<T> out) {
  const Strided<const T> first = checked_input(operands[0], x, out);
  const Strided<const T> second = checked_input(operands[1], y, out);
  if constexpr (std::is_same_v<X, Y>) {
    f.array(first.data, second.data, out.data(), out.size());
  } else {
    apply_strided(f, out.size(), first, second, strided(out.data()));
  }
}

template <class T>
void call(const std::array<Operands, 3>& operands, const Dispatched<TwoResults<T>>& f,
          std::span<const T> x, std::span<T> first, std::span<T> second) {
  check_arrays(operands[0], x, first);
  check_arrays(operands[1], x, second);
  check_arrays(operands[2], first, second);
  f.array(x.data(), first.data(), second.data(), x.size());
}

}  // namespace
}  // namespace expsum::detail

// `space` is the namespace of the entries, and `label` the name in error messages. The names are
// static, so that a good call spends nothing on them.
#define EXPSUM_ARRAYS_Unary(name, label, space, T)                          \
  void name(std::span<const T> x, std::span<T> y) {                         \
    static constexpr detail::Operands kOperands = {label};                  \
    detail::check_arrays(kOperands, x, y);                                  \
    detail::space::name.array(x.data(), y.data(), x.size());                \
  }                                                                         \
  void name(std::span<T> values) {                                          \
    detail::space::name.array(values.data(), values.data(), values.size()); \
  }

#define EXPSUM_ARRAYS_WithVariance(name, label, space, T)              \
  void name(std::span<const T> x, std::span<T> y, double variance) {   \
    static constexpr detail::Operands kOperands = {label};             \
    detail::check_arrays(kOperands, x, y);                             \
    detail::check_positive(label, "variance", variance);               \
    detail::space::name.array(x.data(), y.data(), x.size(), variance); \
  }                                                                    \
  void name(std::span<T> values, double variance) { name(values, values, variance); }

#define EXPSUM_OF_TWO(name, label, space, T, X, Y)                    \
  void name(X x, Y y, std::span<T> out) {                             \
    static constexpr auto kOperands = detail::binary_operands(label); \
    detail::call(kOperands, detail::space::name, x, y, out);          \
  }
#define EXPSUM_ARRAYS_Binary(name, label, space, T)                            \
  EXPSUM_OF_TWO(name, label, space, T, std::span<const T>, std::span<const T>) \
  EXPSUM_OF_TWO(name, label, space, T, std::span<const T>, T)                  \
  EXPSUM_OF_TWO(name, label, space, T, T, std::span<const T>)

#define EXPSUM_ARRAYS_TwoResults(name, label, space, T)                       \
  void name(std::span<const T> x, std::span<T> sines, std::span<T> cosines) { \
    static constexpr auto kOperands = detail::two_result_operands(label);     \
    detail::call(kOperands, detail::space::name, x, sines, cosines);          \
  }

#define EXPSUM_VALUE_Unary(name, label, space, T) \
  T name(T x) { return detail::space::name.value(x); }
#define EXPSUM_VALUE_WithVariance(name, label, space, T) \
  T name(T x, double variance) {                         \
    detail::check_positive(label, "variance", variance); \
    return detail::space::name.value(x, variance);       \
  }
#define EXPSUM_VALUE_Binary(name, label, space, T) \
  T name(T x, T y) { return detail::space::name.value(x, y); }
#define EXPSUM_VALUE_TwoResults(name, label, space, T) \
  std::pair<T, T> name(T x) { return detail::space::name.value(x); }

#define EXPSUM_ARRAYS(Shape, name, ...)                                   \
  EXPSUM_IF_##name(EXPSUM_ARRAYS_##Shape(name, #name, for_double, double) \
                       EXPSUM_ARRAYS_##Shape(name, #name, for_float, float))
#define EXPSUM_VALUES(Shape, name, ...)                                  \
  EXPSUM_IF_##name(EXPSUM_VALUE_##Shape(name, #name, for_double, double) \
                       EXPSUM_VALUE_##Shape(name, #name, for_float, float))
#define EXPSUM_ROUNDED(Shape, name, ...)                                     \
  EXPSUM_IF_##name(EXPSUM_ARRAYS_##Shape(name, "cr::" #name, rounded, float) \
                       EXPSUM_VALUE_##Shape(name, "cr::" #name, rounded, float))

namespace expsum {

EXPSUM_OWN_FUNCTIONS(EXPSUM_ARRAYS)
EXPSUM_OWN_FUNCTIONS(EXPSUM_VALUES)
EXPSUM_HALF_YIELDING_FUNCTIONS(EXPSUM_ARRAYS)

namespace detail::arrays {
EXPSUM_YIELDING_FUNCTIONS(EXPSUM_ARRAYS)
}  // namespace detail::arrays

namespace detail::values {
EXPSUM_HALF_YIELDING_FUNCTIONS(EXPSUM_VALUES)
EXPSUM_YIELDING_FUNCTIONS(EXPSUM_VALUES)
}  // namespace detail::values

#if EXPSUM_HAS_cr
namespace cr {
EXPSUM_ROUNDED_LIST(EXPSUM_ROUNDED)
}  // namespace cr
#endif

}  // namespace expsum
