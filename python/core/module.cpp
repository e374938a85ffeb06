// The extension module expsum._core.

#define EXPSUM_IMPORTS_NUMPY
#include <cstring>
#include <expsum/runtime.hpp>

#include "python/core/binding.h"

namespace expsum::python {
namespace {

PyObject* string_of(std::string_view text) {
  return PyUnicode_FromStringAndSize(text.data(), std::ssize(text));
}

PyObject* get_active_target(PyObject* /*module*/, PyObject* /*unused*/) {
  return string_of(active_target());
}

PyObject* get_version(PyObject* /*module*/, PyObject* /*unused*/) { return string_of(version()); }

PyObject* get_supported_targets(PyObject* /*module*/, PyObject* /*unused*/) {
  return guarded([] {
    Owned names = owned(PyTuple_New(std::ssize(supported_targets())));
    Py_ssize_t index = 0;
    for (const std::string_view name : supported_targets()) {
      PyTuple_SetItem(names.get(), index++, owned(string_of(name)).release());
    }
    return names;
  });
}

PyMethodDef methods[] = {
    {"active_target", get_active_target, METH_NOARGS,
     "active_target()\n--\n\nThe kernels in use: 'avx512', 'avx2', 'neon' or 'scalar'."},
    {"supported_targets", get_supported_targets, METH_NOARGS,
     "supported_targets()\n--\n\nThe targets that this processor can run, best first."},
    {"version", get_version, METH_NOARGS, nullptr},
    {}};

PyModuleDef definition = {PyModuleDef_HEAD_INIT,
                          "expsum._core",
                          nullptr,
                          -1,
                          methods,
                          nullptr,
                          nullptr,
                          nullptr,
                          nullptr};

}  // namespace
}  // namespace expsum::python

PyMODINIT_FUNC PyInit__core() {
  using namespace expsum::python;
  return guarded([] {
    if (PyArray_ImportNumPyAPI() < 0 || PyUFunc_ImportUFuncAPI() < 0) {
      throw PythonError{};
    }
    Owned module = owned(PyModule_Create(&definition));
    for (PyMethodDef* group :
         {density_methods, numba_methods, patch_methods, reduction_methods, stream_methods,
          sum_methods, table_methods, ufunc_methods, whole_range_methods}) {
      if (PyModule_AddFunctions(module.get(), group) < 0) {
        throw PythonError{};
      }
    }
    add_functions(module.get());
    const auto copy = [](auto x, auto y) { std::memmove(y.data(), x.data(), x.size_bytes()); };
    if (PyModule_AddObjectRef(module.get(), "as_numbers", make_ufunc("expsum", copy).get()) < 0) {
      throw PythonError{};
    }
#ifdef Py_GIL_DISABLED
    // The sums are immutable, and the patch's state is atomic or under a lock.
    if (PyUnstable_Module_SetGIL(module.get(), Py_MOD_GIL_NOT_USED) < 0) {
      throw PythonError{};
    }
#endif
    return module;
  });
}
