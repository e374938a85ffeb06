#include "python/core/numba/symbols.h"

#include <expsum/libm_list.h>

#include <array>
#include <bit>
#include <string>

#include "python/core/methods.h"
#include "src/targets/complex.h"
#include "src/targets/functions.h"

namespace expsum::python {
namespace {

// `Rest` is what follows the first argument.
template <const auto& kFunction, class T, class... Rest>
T on_value(T x, Rest... rest) {
  return kFunction.value(x, rest...);
}

template <const auto& kFunction, class T>
T with_variance(T x, VarianceBits variance) {
  return kFunction.value(x, std::bit_cast<double>(variance));
}

template <const auto& kFunction, class T>
T at_unit_variance(T x) {
  return kFunction.value(x, 1.0);
}

template <const auto& kFunction, class... Arguments>
void on_arrays(Arguments... arguments) {
  kFunction.array(arguments...);
}

#define EXPSUM_VALUE(name, T, ...) \
  symbol(#name "." #T, 0, on_value<detail::for_##T::name, __VA_ARGS__>),
#define EXPSUM_ARRAYS(name, T, ...) \
  symbol(#name "." #T ".array", 0, on_arrays<detail::for_##T::name, const T*, __VA_ARGS__>),
#define EXPSUM_PLAIN_Unary(name, T) EXPSUM_VALUE(name, T, T) EXPSUM_ARRAYS(name, T, T*, std::size_t)
#define EXPSUM_PLAIN_Binary(name, T) \
  EXPSUM_VALUE(name, T, T, T) EXPSUM_ARRAYS(name, T, const T*, T*, std::size_t)
#define EXPSUM_PLAIN_TwoResults(name, T) EXPSUM_ARRAYS(name, T, T*, T*, std::size_t)
#define EXPSUM_PLAIN_WithVariance(name, T)                          \
  symbol(#name "." #T, 0, with_variance<detail::for_##T::name, T>), \
      EXPSUM_ARRAYS(name, T, T*, std::size_t, double)               \
          symbol("unit_" #name "." #T, 0, at_unit_variance<detail::for_##T::name, T>),
#define EXPSUM_PLAIN(Shape, name, ...) \
  EXPSUM_PLAIN_##Shape(name, double) EXPSUM_PLAIN_##Shape(name, float)

void add_symbols(PyObject* dictionary, std::span<const Symbol> symbols) {
  for (const auto& [name, lanes, address] : symbols) {
    const std::string key = lanes > 0 ? name + ("." + std::to_string(lanes)) : name;
    if (PyDict_SetItemString(dictionary, key.c_str(), owned(PyLong_FromVoidPtr(address)).get()) <
        0) {
      throw PythonError{};
    }
  }
}

template <int... kBits>
void add_register_symbols([[maybe_unused]] PyObject* dictionary) {
  (add_symbols(dictionary, register_symbols<kBits>()), ...);
}

// The address of each symbol, by its name.
Owned symbols(PyObject* /*unused*/) {
  const Symbol plain[] = {EXPSUM_FUNCTION_LIST(EXPSUM_PLAIN)};
  Owned dictionary = owned(PyDict_New());
  add_symbols(dictionary.get(), plain);
  add_symbols(dictionary.get(),
              std::array{EXPSUM_ARRAYS(complex_exp, double, double*, std::size_t)});
  add_register_symbols<EXPSUM_REGISTER_BITS>(dictionary.get());
  return dictionary;
}

#define EXPSUM_WORD(Shape, name) " " #name
Owned libm_names(PyObject* /*unused*/) {
  return owned(PyUnicode_FromString(EXPSUM_C99_NAMES(EXPSUM_WORD) EXPSUM_C23_NAMES(EXPSUM_WORD)));
}

}  // namespace

PyMethodDef numba_methods[] = {
    method<symbols>("symbols", METH_NOARGS), method<libm_names>("libm_names", METH_NOARGS), {}};

}  // namespace expsum::python
