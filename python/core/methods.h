// What the private functions of the module share: their arguments, results and entries.
#pragma once

#include <algorithm>
#include <expsum/exponential_sum.hpp>

#include "python/core/binding.h"

namespace expsum::python {

template <class... Targets>
void parse(PyObject* args, const char* format, Targets*... targets) {
  if (PyArg_ParseTuple(args, format, targets...) == 0) {
    throw PythonError{};
  }
}

// A contiguous array of doubles, which is `values` itself if that is one.
inline Owned doubles_of(PyObject* values) {
  return owned(PyArray_FROM_OTF(values, NPY_DOUBLE, NPY_ARRAY_IN_ARRAY));
}

inline Owned array_of(std::span<const double> values) {
  const npy_intp count = std::ssize(values);
  Owned array = owned(PyArray_SimpleNew(1, &count, NPY_DOUBLE));
  std::copy(values.begin(), values.end(), elements_of(array).begin());
  return array;
}

inline Owned coefficients_of(const ExponentialSum& sum) {
  return owned(Py_BuildValue("OOOOOd", array_of(sum.weights()).get(),
                             array_of(sum.exponents()).get(), array_of(sum.frequencies()).get(),
                             array_of(sum.sine_weights()).get(), array_of(sum.polynomial()).get(),
                             sum.origin()));
}

template <Owned (*kFunction)(PyObject*)>
PyMethodDef method(const char* name, int flags = METH_VARARGS) {
  return {name, [](PyObject*, PyObject* args) { return guarded([&] { return kFunction(args); }); },
          flags, nullptr};
}

}  // namespace expsum::python
