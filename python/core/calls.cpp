#include "python/core/calls.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "python/core/ufuncs.h"

namespace expsum::python {
namespace {

// Whether the type has its own way with ufuncs, as those of Dask, pandas, Pint and Astropy have.
bool overrides_ufuncs(PyObject* value) {
  const auto method_of = [](PyTypeObject* type) {
    Owned method(PyObject_GetAttrString(reinterpret_cast<PyObject*>(type), "__array_ufunc__"));
    PyErr_Clear();
    return method;
  };
  if (PyFloat_CheckExact(value) != 0 || PyArray_CheckExact(value) != 0) {
    return false;
  }
  const Owned own = method_of(Py_TYPE(value));
  return own && own != method_of(&PyArray_Type);
}

bool is_single_real(PyObject* value) {
  if (PyArray_CheckExact(value) != 0) {
    auto* array = reinterpret_cast<PyArrayObject*>(value);
    return PyArray_NDIM(array) == 0 && (PyArray_ISFLOAT(array) || PyArray_ISINTEGER(array));
  }
  return PyFloat_Check(value) || PyLong_Check(value) || PyArray_IsScalar(value, Floating) ||
         PyArray_IsScalar(value, Integer);
}

// Then it has no say in the result's type.
Owned as_doubles(PyObject* value) {
  const Owned given = owned(PyArray_FROM_O(value));
  const bool is_real = PyArray_ISFLOAT(reinterpret_cast<PyArrayObject*>(given.get()));
  PyObject* array = PyArray_FROM_OTF(given.get(), NPY_DOUBLE,
                                     NPY_ARRAY_ALIGNED | (is_real ? NPY_ARRAY_FORCECAST : 0));
  return owned(PyArray_Return(reinterpret_cast<PyArrayObject*>(array)));
}

// Other libraries' types pass as they are: what they make of it comes back through here.
Owned checked(const Parameter& parameter, PyObject* given) {
  Owned value =
      parameter.is_double && !overrides_ufuncs(given) ? as_doubles(given) : owned(Py_NewRef(given));
  if (is_single_real(value.get())) {
    parameter.check(parameter.caller, parameter.name,
                    PyFloat_AsDouble(owned(PyNumber_Float(value.get())).get()));
  }
  return value;
}

vectorcallfunc numpy_call = nullptr;

PyObject* call_with_parameters(PyObject* ufunc, PyObject* const* args, std::size_t flags,
                               PyObject* names) {
  return guarded([&] {
    const Ufunc& f = description_of(ufunc);
    const Parameter& last = f.parameters.back();
    const Py_ssize_t positional = PyVectorcall_NARGS(flags);
    const bool lacks_last = last.by_default && positional == f.inputs - 1;
    std::vector<PyObject*> forwarded(args, args + positional);
    std::vector<Owned> kept;
    if (lacks_last) {
      forwarded.push_back(kept.emplace_back(owned(PyFloat_FromDouble(*last.by_default))).get());
    }
    const std::size_t inputs = forwarded.size();
    const Owned kept_names = owned(PyList_New(0));
    for (Py_ssize_t i = 0; names != nullptr && i < PyTuple_Size(names); ++i) {
      PyObject* name = PyTuple_GetItem(names, i);
      if (lacks_last && PyUnicode_CompareWithASCIIString(name, last.name) == 0) {
        forwarded[inputs - 1] = args[positional + i];
      } else if (PyList_Append(kept_names.get(), name) == 0) {
        forwarded.push_back(args[positional + i]);
      } else {
        throw PythonError{};
      }
    }
    std::size_t place = static_cast<std::size_t>(f.inputs) - f.parameters.size();
    for (auto parameter = f.parameters.begin(); parameter != f.parameters.end() && place < inputs;
         ++parameter, ++place) {
      forwarded[place] = kept.emplace_back(checked(*parameter, forwarded[place])).get();
    }
    const Owned keywords =
        forwarded.size() > inputs ? owned(PyList_AsTuple(kept_names.get())) : nullptr;
    return owned(numpy_call(ufunc, forwarded.data(), inputs, keywords.get()));
  });
}

PyObject* call_with_results(PyObject* ufunc, PyObject* const* args, std::size_t flags,
                            PyObject* names) {
  if (PyVectorcall_NARGS(flags) == 0 || !overrides_ufuncs(args[0])) {
    return numpy_call(ufunc, args, flags, names);
  }
  return guarded([&] {
    const Owned lazy = owned(PyImport_ImportModule("expsum._lazy"));
    if (owned(PyObject_CallMethod(lazy.get(), "is_lazy", "(O)", args[0])).get() != Py_True) {
      return owned(numpy_call(ufunc, args, flags, names));
    }
    const Owned by_parts = owned(PyObject_CallMethod(lazy.get(), "by_parts", "(O)", ufunc));
    return owned(PyObject_Vectorcall(by_parts.get(), args, flags, names));
  });
}

void intercept(PyObject* ufunc, vectorcallfunc call) {
  numpy_call = std::exchange(reinterpret_cast<PyUFuncObject*>(ufunc)->vectorcall, call);
}

}  // namespace

void check_parameters(PyObject* ufunc) { intercept(ufunc, call_with_parameters); }

void keep_results_lazy(PyObject* ufunc) { intercept(ufunc, call_with_results); }

}  // namespace expsum::python
