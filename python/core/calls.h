// What a ufunc cannot do by itself. Each of these takes over its public `vectorcall` slot.
#pragma once

#include "python/core/binding.h"

namespace expsum::python {

// A parameter that is one bad number raises ValueError. A ufunc has a fixed number of inputs, so
// this also makes a last one with a default optional, and accepts it by name.
void check_parameters(PyObject* ufunc);

// Dask knows only NumPy's own ufuncs with several results. This sends its arrays to one for each.
void keep_results_lazy(PyObject* ufunc);

}  // namespace expsum::python
