// The ufuncs of expsum.cr. Their own names start with cr_, since libraries that look a ufunc up by
// its name would run NumPy's function of that name instead.

#include <array>
#include <expsum/cr.hpp>
#include <string_view>

#include "python/core/binding.h"
#include "python/core/calls.h"
#include "python/core/loops.h"
#include "python/core/ufuncs.h"
#include "src/targets/rounded_list.h"

namespace expsum::python {
namespace {

// An input that float32 cannot hold is refused, unless the caller asks for that type.
int promote_exactly(PyObject* object, PyArray_DTypeMeta* const given[],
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

struct RoundedEntry {
  const char* name;
  const char* own_name;
  int outputs;
  PyUFuncGenericFunction loop;
  const char* doc;
};

#define EXPSUM_ROUNDED_Unary(f) 1, unary_loop<float, f>
#define EXPSUM_ROUNDED_TwoResults(f) 2, loop_of_three<float, float, f>
#define EXPSUM_ROUNDED(Shape, name, Kernel, value)       \
  {#name, "cr_" #name, EXPSUM_ROUNDED_##Shape(cr::name), \
   value ", element by element: the float32 nearest to the true value."},
RoundedEntry rounded_entries[] = {EXPSUM_ROUNDED_LIST(EXPSUM_ROUNDED)};

}  // namespace

void add_rounded_functions(PyObject* module) {
  static constexpr std::array<char, 3> kTypes = {NPY_FLOAT, NPY_FLOAT, NPY_FLOAT};
  static void* const kNone = nullptr;
  for (RoundedEntry& entry : rounded_entries) {
    const Owned ufunc =
        owned(PyUFunc_FromFuncAndData(&entry.loop, &kNone, kTypes.data(), 1, 1, entry.outputs,
                                      PyUFunc_None, entry.own_name, entry.doc, 0));
    add_promoter(ufunc.get(), promote_exactly);
    if (entry.outputs == 2) {
      keep_sincos_lazy(ufunc.get());
    }
    name_for_pickles(ufunc.get(), "expsum.cr", entry.name);
    if (PyModule_AddObjectRef(module, entry.own_name, ufunc.get()) < 0) {
      throw PythonError{};
    }
  }
}

}  // namespace expsum::python
