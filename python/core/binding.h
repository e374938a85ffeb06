// What the parts of the extension module share: NumPy's headers, references, and errors.
#pragma once

#define PY_SSIZE_T_CLEAN
#define NPY_NO_DEPRECATED_API NPY_2_0_API_VERSION
#define NPY_TARGET_VERSION NPY_2_0_API_VERSION
#define PY_ARRAY_UNIQUE_SYMBOL expsum_array_api
#define PY_UFUNC_UNIQUE_SYMBOL expsum_ufunc_api
#ifndef EXPSUM_IMPORTS_NUMPY
#define NO_IMPORT_ARRAY
#define NO_IMPORT_UFUNC
#endif
#include <Python.h>
#include <numpy/arrayobject.h>
#include <numpy/ufuncobject.h>

#include <functional>
#include <memory>
#include <span>
#include <stdexcept>

namespace expsum::python {

// Thrown when a call into Python has failed, and so has set an exception there.
struct PythonError {};

// Once Python is shutting down, it ends any daemon thread that asks for the GIL, by unwinding its
// stack. So no function that calls into Python may be noexcept, catch everything, or take the GIL
// in a destructor. And such a thread, having no GIL, must leave its references alone.
struct Release {
  void operator()(PyObject* object) const {
    if (Py_IsInitialized() != 0) {
      Py_DECREF(object);
    }
  }
};
using Owned = std::unique_ptr<PyObject, Release>;

inline Owned owned(PyObject* new_reference) {
  return new_reference != nullptr ? Owned(new_reference) : throw PythonError{};
}

// Runs an action that returns Owned, for a caller in Python.
template <class Action>
PyObject* guarded(const Action& action) {
  try {
    return action().release();
  } catch (const PythonError&) {
    return nullptr;
  } catch (const std::bad_alloc&) {
    return PyErr_NoMemory();
  } catch (const std::exception& error) {
    PyErr_SetString(PyExc_ValueError, error.what());
    return nullptr;
  }
}

// A capsule that owns a C++ object. Its name is the type's, which guards against a mix-up.
template <class T>
Owned capsule_of(
    T value) {  // NOLINT(performance-unnecessary-value-param): some types can be moved.
  auto held = std::make_unique<T>(std::move(value));
  Owned capsule = owned(PyCapsule_New(held.get(), typeid(T).name(), [](PyObject* self) {
    delete static_cast<T*>(PyCapsule_GetPointer(self, typeid(T).name()));
  }));
  static_cast<void>(held.release());
  return capsule;
}

template <class T>
T& inside(PyObject* capsule) {
  auto* value = static_cast<T*>(PyCapsule_GetPointer(capsule, typeid(T).name()));
  return value != nullptr ? *value : throw PythonError{};
}

// The elements of a contiguous array.
template <class T = double>
std::span<T> elements_of(const Owned& array) {
  auto* typed = reinterpret_cast<PyArrayObject*>(array.get());
  return {static_cast<T*>(PyArray_DATA(typed)),
          static_cast<std::size_t>(PyArray_NBYTES(typed)) / sizeof(T)};
}

template <class T>
using ArrayMap = std::function<void(std::span<const T>, std::span<T>)>;

// A ufunc that owns the maps, which must not throw. Without the second, floats become doubles.
// `name` must last for good.
Owned make_ufunc(const char* name, ArrayMap<double> on_doubles,
                 ArrayMap<float> on_floats = nullptr);

// Adds a ufunc for every function.
void add_functions(PyObject* module);

extern PyMethodDef density_methods[];
extern PyMethodDef numba_methods[];
extern PyMethodDef patch_methods[];
extern PyMethodDef reduction_methods[];
extern PyMethodDef stream_methods[];
extern PyMethodDef sum_methods[];
extern PyMethodDef table_methods[];
extern PyMethodDef ufunc_methods[];
extern PyMethodDef whole_range_methods[];

}  // namespace expsum::python
