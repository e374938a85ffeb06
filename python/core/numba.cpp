// The functions that code compiled by Numba calls, by the names that _numba/calls.py knows. Numba's
// caches hold these names, so each keeps its signature.
//
//   erf.double             on one value
//   erf.double.chained     the same, as sparing.h says, for a short latency
//   erf.double.independent and for throughput
//   erf.double.4           on a register of four lanes
//   erf.double.array       on arrays: pointers, and then the length
//   softmax.double.rows    two pointers, the number of rows, and their length
//   table.double[.array]   the address of a user's table, and then as for erf
//
// A function that prepares takes those arguments as bits (src/vectors/route.h says why), and in
// .array as values after the length. It has arrays of them in .varying. unit_gaussian has the
// default variance.

#include <bit>
#include <cstdint>
#include <string>

#include "python/core/methods.h"
#include "python/core/sparing.h"
#include "src/generated/entries.h"
#include "src/tabulated/tabulation.h"
#include "src/targets/reductions.h"

#ifdef EXPSUM_WITH_ROUTES
// Only their addresses are taken, so their types do not matter.
#define EXPSUM_ROUTE(name, route) extern "C" void route();
#include "python/core/generated/numba_routes.inc"
#undef EXPSUM_ROUTE
#endif

namespace expsum::python {
namespace {

template <class Function>
void add(PyObject* symbols, const std::string& name, Function* function) {
  const Owned address = owned(PyLong_FromVoidPtr(reinterpret_cast<void*>(function)));
  if (PyDict_SetItemString(symbols, name.c_str(), address.get()) < 0) {
    throw PythonError{};
  }
}

template <const auto& kFunction, class T>
T on_values(T x) {
  return kFunction.value(x);
}

template <const auto& kFunction, class... X, class... Y, std::size_t... kOnce, std::size_t... kRest>
void add_forms(PyObject* symbols, const std::string& name,
               const detail::Entries<detail::In<X...>, detail::Out<Y...>, detail::Places<kOnce...>,
                                     detail::Places<kRest...>>* /*entries*/) {
  using Entries = detail::Entries<detail::In<X...>, detail::Out<Y...>, detail::Places<kOnce...>,
                                  detail::Places<kRest...>>;
  const auto on_arrays =
      +[](const X*... x, Y*... y, std::size_t n) { kFunction.array(x..., y..., n); };
  if constexpr (Entries::kPrepares) {
    add(symbols, name + ".varying", on_arrays);
    add(
        symbols, name + ".array",
        +[](typename Entries::template Operand<kRest>*... arrays, std::size_t n,
            typename Entries::template Operand<kOnce>... once) {
          kFunction.prepared(arrays..., n, once...);
        });
    add(
        symbols, name, +[](typename Entries::template Operand<0> x, std::uint64_t bits) {
          return kFunction.value(x, std::bit_cast<double>(bits));
        });
  } else {
    add(symbols, name + ".array", on_arrays);
    if constexpr (sizeof...(Y) == 1 && (std::floating_point<Y> && ...)) {
      add(
          symbols, name, +[](X... x) { return kFunction.value(x...); });
    }
  }
}

template <const auto& kFunction>
void add_entries(PyObject* symbols, const std::string& name) {
  add_forms<kFunction>(symbols, name, kFunction.by_target[0]);
}

template <const auto& kFunction, class T>
void on_rows(const T* x, T* y, std::size_t rows, std::size_t length) {
  kFunction.array(x, y, kernels::RowShape{rows, length, 1});
}

template <class T>
void add_table(PyObject* symbols, const std::string& name) {
  using detail::Tabulation;
  add(
      symbols, name, +[](const Tabulation* table, T x) { return (*table)(x); });
  add(
      symbols, name + ".array",
      +[](const Tabulation* table, const T* x, T* y, std::size_t n) { (*table)(x, y, n); });
}

// The address of each symbol, by its name.
Owned all_symbols(PyObject* /*unused*/) {
  Owned dictionary = owned(PyDict_New());
  PyObject* symbols = dictionary.get();
#include "python/core/generated/numba_symbols.inc"
#define EXPSUM_ROWS(name, Kernel, T) \
  add(symbols, #name "." #T ".rows", on_rows<detail::for_##T::name, T>);
  EXPSUM_REDUCTION_LIST(EXPSUM_ROWS, double)
  EXPSUM_REDUCTION_LIST(EXPSUM_ROWS, float)
  add_table<double>(symbols, "table.double");
  add_table<float>(symbols, "table.float");
#ifdef EXPSUM_WITH_ROUTES
#define EXPSUM_ROUTE(name, route) add(symbols, name, route);
#include "python/core/generated/numba_routes.inc"
#endif
#ifdef EXPSUM_WITH_SPARING_CALLS
  for (const auto& [name, chained, independent] : sparing_symbols()) {
    add(symbols, std::string(name) + ".chained", chained);
    add(symbols, std::string(name) + ".independent", independent);
  }
#endif
  return dictionary;
}

}  // namespace

PyMethodDef numba_methods[] = {method<all_symbols>("symbols", METH_NOARGS), {}};

}  // namespace expsum::python
