// What a ufunc cannot do by itself. Each of these takes over its public `vectorcall` slot.
#pragma once

#include "python/core/binding.h"

namespace expsum::python {

// A ufunc has a fixed number of inputs. This makes the second one optional, and accepts it by name.
void make_variance_optional(PyObject* ufunc);

// Dask knows only NumPy's own ufuncs with two results. This sends its arrays to sin and to cos.
void keep_sincos_lazy(PyObject* ufunc);

// A width that is one number raises ValueError if it is bad.
void check_single_widths(PyObject* ufunc);

}  // namespace expsum::python
