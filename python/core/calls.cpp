#include "python/core/calls.h"

#include <algorithm>
#include <expsum/functions.hpp>
#include <utility>
#include <vector>

#include "src/checks.h"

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

// A single variance is checked, and made a float64 so that it has no say in the result's type.
// Other libraries' types pass as they are: what they make of it comes back through here.
Owned checked_variance(PyObject* variance) {
  if (overrides_ufuncs(variance)) {
    return owned(Py_NewRef(variance));
  }
  const Owned given = owned(PyArray_FROM_O(variance));
  const bool is_real = PyArray_ISFLOAT(reinterpret_cast<PyArrayObject*>(given.get()));
  Owned array = owned(PyArray_FROM_OTF(given.get(), NPY_DOUBLE,
                                       NPY_ARRAY_ALIGNED | (is_real ? NPY_ARRAY_FORCECAST : 0)));
  if (PyArray_NDIM(reinterpret_cast<PyArrayObject*>(array.get())) > 0) {
    return array;
  }
  gaussian(std::span<double>(), elements_of(array).front());  // Throws the library's message.
  return owned(PyArray_Return(reinterpret_cast<PyArrayObject*>(array.release())));
}

vectorcallfunc numpy_call = nullptr;

PyObject* call_with_variance(PyObject* ufunc, PyObject* const* args, std::size_t flags,
                             PyObject* names) {
  return guarded([&] {
    const Py_ssize_t positional = PyVectorcall_NARGS(flags);
    std::vector<PyObject*> forwarded(args, args + positional);
    const Owned one = owned(PyFloat_FromDouble(1));
    if (positional == 1) {
      forwarded.push_back(one.get());
    }
    const std::size_t inputs = forwarded.size();
    const Owned kept_names = owned(PyList_New(0));
    for (Py_ssize_t i = 0; names != nullptr && i < PyTuple_Size(names); ++i) {
      PyObject* name = PyTuple_GetItem(names, i);
      if (positional == 1 && PyUnicode_CompareWithASCIIString(name, "variance") == 0) {
        forwarded[1] = args[positional + i];
      } else if (PyList_Append(kept_names.get(), name) == 0) {
        forwarded.push_back(args[positional + i]);
      } else {
        throw PythonError{};
      }
    }
    const Owned variance = inputs >= 2 ? checked_variance(forwarded[1]) : nullptr;
    if (variance) {
      forwarded[1] = variance.get();
    }
    const Owned keywords =
        forwarded.size() > inputs ? owned(PyList_AsTuple(kept_names.get())) : nullptr;
    return owned(numpy_call(ufunc, forwarded.data(), inputs, keywords.get()));
  });
}

bool is_single_real(PyObject* value) {
  if (PyArray_CheckExact(value) != 0) {
    auto* array = reinterpret_cast<PyArrayObject*>(value);
    return PyArray_NDIM(array) == 0 && (PyArray_ISFLOAT(array) || PyArray_ISINTEGER(array));
  }
  return PyFloat_Check(value) || PyLong_Check(value) || PyArray_IsScalar(value, Floating) ||
         PyArray_IsScalar(value, Integer);
}

PyObject* call_with_widths(PyObject* ufunc, PyObject* const* args, std::size_t flags,
                           PyObject* names) {
  return guarded([&] {
    for (Py_ssize_t i = 1; i < std::min<Py_ssize_t>(PyVectorcall_NARGS(flags), 3); ++i) {
      if (is_single_real(args[i])) {
        const Owned width = owned(PyNumber_Float(args[i]));
        detail::check_width("voigt", i == 1 ? "sigma" : "gamma", PyFloat_AsDouble(width.get()));
      }
    }
    return owned(numpy_call(ufunc, args, flags, names));
  });
}

PyObject* call_sincos(PyObject* ufunc, PyObject* const* args, std::size_t flags, PyObject* names) {
  if (PyVectorcall_NARGS(flags) == 0 || !overrides_ufuncs(args[0])) {
    return numpy_call(ufunc, args, flags, names);
  }
  return guarded([&] {
    const Owned lazy = owned(PyImport_ImportModule("expsum._lazy"));
    if (owned(PyObject_CallMethod(lazy.get(), "is_lazy", "(O)", args[0])).get() != Py_True) {
      return owned(numpy_call(ufunc, args, flags, names));
    }
    const Owned in_two_calls = owned(PyObject_CallMethod(lazy.get(), "in_two_calls", "(O)", ufunc));
    return owned(PyObject_Vectorcall(in_two_calls.get(), args, flags, names));
  });
}

void intercept(PyObject* ufunc, vectorcallfunc call) {
  numpy_call = std::exchange(reinterpret_cast<PyUFuncObject*>(ufunc)->vectorcall, call);
}

}  // namespace

void make_variance_optional(PyObject* ufunc) { intercept(ufunc, call_with_variance); }

void check_single_widths(PyObject* ufunc) { intercept(ufunc, call_with_widths); }

void keep_sincos_lazy(PyObject* ufunc) { intercept(ufunc, call_sincos); }

}  // namespace expsum::python
