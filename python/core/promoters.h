// A *promoter* chooses the loop of a ufunc, for all types of operands that no loop has exactly.
#pragma once

#include <array>
#include <string_view>

#include "python/core/binding.h"
#include "python/core/halves.h"

namespace expsum::python {

// The result is float32 if the caller asks for that, or if NumPy's own functions would give it for
// the first kDeciding inputs, as for a float32 array and a Python number. All else is float64.
// A reduction names no first input, and its result is of the type of the second.
template <int kDeciding>
int promote(PyObject* object, PyArray_DTypeMeta* const given[], PyArray_DTypeMeta* const demanded[],
            PyArray_DTypeMeta* chosen[]) {
  const auto* ufunc = reinterpret_cast<PyUFuncObject*>(object);
  const bool reduces = given[0] == nullptr;
  std::array<PyArray_DTypeMeta*, kDeciding + 1>
      inputs{};  // One twice, so that a number gets a type.
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    inputs[i] = given[reduces ? 1 : i % kDeciding];
  }
  PyArray_DTypeMeta* common = PyArray_PromoteDTypeSequence(kDeciding + 1, inputs.data());
  if (common == nullptr) {
    return -1;
  }
  const PyArray_DTypeMeta* result = demanded[ufunc->nin] != nullptr ? demanded[ufunc->nin] : common;
  const bool single = result == &PyArray_FloatDType;
  Py_DECREF(common);
  for (int i = 0; i < ufunc->nargs; ++i) {
    const bool is_double = kDeciding <= i && i < ufunc->nin && !reduces;
    chosen[i] = demanded[i] != nullptr ? demanded[i]
                : single && !is_double ? &PyArray_FloatDType
                                       : &PyArray_DoubleDType;
    Py_INCREF(chosen[i]);
  }
  return 0;
}

// The same for a function with complex loops, which takes them for complex operands or kAlways.
// Operand kReal, if there is one, is real in those loops.
template <bool kAlways, int kReal = -1>
int promote_complex(PyObject* ufunc, PyArray_DTypeMeta* const given[],
                    PyArray_DTypeMeta* const demanded[], PyArray_DTypeMeta* chosen[]) {
  const auto is_complex = [](const PyArray_DTypeMeta* type) {
    return type != nullptr &&
           (type == &PyArray_PyComplexDType || PyTypeNum_ISCOMPLEX(type->type_num));
  };
  const PyArray_DTypeMeta* result = demanded[1] != nullptr ? demanded[1] : given[0];
  if (!kAlways && !is_complex(result)) {
    return promote<1>(ufunc, given, demanded, chosen);
  }
  const bool single = result == &PyArray_CFloatDType || result == &PyArray_FloatDType;
  for (int i = 0; i < 2; ++i) {
    chosen[i] = demanded[i] != nullptr ? demanded[i]
                : i == kReal           ? (single ? &PyArray_FloatDType : &PyArray_DoubleDType)
                : single               ? &PyArray_CFloatDType
                                       : &PyArray_CDoubleDType;
    Py_INCREF(chosen[i]);
  }
  return 0;
}

inline int promote_to_double(PyObject* /*ufunc*/, PyArray_DTypeMeta* const /*given*/[],
                             PyArray_DTypeMeta* const demanded[], PyArray_DTypeMeta* chosen[]) {
  for (int i = 0; i < 2; ++i) {
    chosen[i] = demanded[i] != nullptr ? demanded[i] : &PyArray_DoubleDType;
    Py_INCREF(chosen[i]);
  }
  return 0;
}

// An input that float32 cannot hold is refused, unless the caller asks for that type.
inline int promote_exactly(PyObject* object, PyArray_DTypeMeta* const given[],
                           PyArray_DTypeMeta* const demanded[], PyArray_DTypeMeta* chosen[]) {
  const auto* ufunc = reinterpret_cast<PyUFuncObject*>(object);
  const int type = given[0]->type_num;
  const bool is_number = NPY_BOOL <= type && type <= NPY_CLONGDOUBLE;
  if (is_number && demanded[0] == nullptr && demanded[1] == nullptr &&
      PyArray_CanCastSafely(type, NPY_FLOAT) == 0) {
    PyErr_Format(PyExc_TypeError,
                 "expsum.cr.%s takes float32, which cannot hold every %s. To have a real input "
                 "rounded first, pass dtype=numpy.float32.",
                 ufunc->name + std::string_view("cr_").size(), given[0]->scalar_type->tp_name);
    return -1;
  }
  for (int i = 0; i < ufunc->nargs; ++i) {
    chosen[i] = demanded[i] != nullptr ? demanded[i] : &PyArray_FloatDType;
    Py_INCREF(chosen[i]);
  }
  return 0;
}

// Likewise for 16 bits. The result is float16 unless the input or the demand is bfloat16.
inline int promote_to_half(PyObject* object, PyArray_DTypeMeta* const given[],
                           PyArray_DTypeMeta* const demanded[], PyArray_DTypeMeta* chosen[]) {
  const auto* ufunc = reinterpret_cast<PyUFuncObject*>(object);
  PyArray_DTypeMeta* wanted = demanded[1] != nullptr ? demanded[1] : demanded[0];
  if (const int type = given[0]->type_num; wanted == nullptr && is_bfloat16(type)) {
    wanted = given[0];
  } else if (wanted == nullptr && (type < 0 || PyArray_CanCastSafely(type, NPY_HALF) == 0)) {
    PyErr_Format(PyExc_TypeError,
                 "expsum.half.%s takes float16 or bfloat16, not %s. To have a real input rounded "
                 "first, pass one of them as dtype.",
                 ufunc->name + std::string_view("half_").size(),
                 given[0]->scalar_type != nullptr ? given[0]->scalar_type->tp_name : "this type");
    return -1;
  }
  for (int i = 0; i < ufunc->nargs; ++i) {
    chosen[i] = demanded[i] != nullptr ? demanded[i]
                : wanted != nullptr    ? wanted
                                       : &PyArray_HalfDType;
    Py_INCREF(chosen[i]);
  }
  return 0;
}

}  // namespace expsum::python
