// What the files that make ufuncs share.
#pragma once

#include "python/core/binding.h"

namespace expsum::python {

// It chooses the loop for all types of operands that no loop has exactly.
void add_promoter(PyObject* ufunc, PyArrayMethod_PromoterFunction* promoter);

// Pickles then name that module and function. Before NumPy 2.2 this does nothing, and pickle
// searches the modules for the ufunc's own name.
void name_for_pickles(PyObject* ufunc, const char* module, const char* name);

}  // namespace expsum::python
