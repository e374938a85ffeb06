// What makes a ufunc. python/core/generated/ufuncs.inc has one of these for each.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "python/core/loops.h"

namespace expsum::python {

// One of the last inputs, which is refused if it is one bad number.
struct Parameter {
  const char* caller;
  const char* name;
  void (*check)(std::string_view caller, std::string_view name, double value);
  bool is_double;  // Whatever the other inputs are.
  std::optional<double> by_default;
};

struct Ufunc {
  const char* module;  // With the name, what pickles refer to.
  const char* name;
  // Libraries that look a ufunc up by this one may run NumPy's function of that name instead.
  const char* own_name;
  const char* attribute;  // Of expsum._core.
  const char* doc;
  int inputs;
  PyArrayMethod_PromoterFunction* promoter;
  std::vector<Loop> loops;                // double comes first, as in scipy.special.
  PyUFuncGenericFunction for_bfloat16{};  // It is added once that type exists.
  std::optional<double> identity{};       // What a reduction starts from.
  std::vector<Parameter> parameters{};

  // NumPy keeps pointers to these, and does not copy them.
  std::vector<PyUFuncGenericFunction> functions{};
  std::vector<char> types{};
  std::vector<void*> data{};
};

inline const Ufunc& description_of(PyObject* ufunc) {
  return *static_cast<const Ufunc*>(reinterpret_cast<PyUFuncObject*>(ufunc)->data[0]);
}

}  // namespace expsum::python
