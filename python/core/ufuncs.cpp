// The ufuncs: one for each function, and those that the sums make.

#include "python/core/ufuncs.h"

#include <array>
#include <utility>

#include "python/core/calls.h"
#include "python/core/methods.h"
#include "python/core/promoters.h"

namespace expsum::python {
namespace {

void add_promoter(PyObject* ufunc, PyArrayMethod_PromoterFunction* promoter) {
  const Owned any_types = owned(PySequence_Repeat(owned(PyTuple_Pack(1, Py_None)).get(),
                                                  reinterpret_cast<PyUFuncObject*>(ufunc)->nargs));
  const Owned capsule =
      owned(PyCapsule_New(reinterpret_cast<void*>(promoter), "numpy._ufunc_promoter", nullptr));
  if (PyUFunc_AddPromoter(ufunc, any_types.get(), capsule.get()) < 0) {
    throw PythonError{};
  }
}

// Pickles then name that module and function. Before NumPy 2.2 this does nothing, and pickle
// searches the modules for the ufunc's own name.
void name_for_pickles(PyObject* ufunc, const char* module, const char* name) {
  if (PyObject_SetAttrString(ufunc, "__module__", owned(PyUnicode_FromString(module)).get()) < 0 ||
      PyObject_SetAttrString(ufunc, "__qualname__", owned(PyUnicode_FromString(name)).get()) < 0) {
    PyErr_Clear();
  }
}

void add_function(PyObject* module, Ufunc& f) {
  for (const Loop& loop : f.loops) {
    f.functions.push_back(loop.function);
    f.types.insert(f.types.end(), loop.types.begin(), loop.types.end());
    f.data.push_back(&f);
  }
  const int outputs = static_cast<int>(f.loops[0].types.size()) - f.inputs;
  const Owned identity = f.identity ? owned(PyFloat_FromDouble(*f.identity)) : nullptr;
  const Owned ufunc = owned(PyUFunc_FromFuncAndDataAndSignatureAndIdentity(
      f.functions.data(), f.data.data(), f.types.data(), static_cast<int>(f.loops.size()), f.inputs,
      outputs, identity ? PyUFunc_IdentityValue : PyUFunc_None, f.own_name, f.doc, 0, nullptr,
      identity.get()));
  add_promoter(ufunc.get(), f.promoter);
  if (!f.parameters.empty()) {
    check_parameters(ufunc.get());
  } else if (outputs > 1) {
    keep_results_lazy(ufunc.get());
  }
  name_for_pickles(ufunc.get(), f.module, f.name);
  if (PyModule_AddObjectRef(module, f.attribute, ufunc.get()) < 0) {
    throw PythonError{};
  }
}

template <class T>
void map_loop(char** args, const npy_intp* count, const npy_intp* steps, void* map) {
  run(*static_cast<const ArrayMap<T>*>(map), *count, operand<const T>(args, steps, 0),
      operand<T>(args, steps, 1));
}

// NumPy keeps pointers to a ufunc's loop data, and does not copy it.
struct MapHolder {
  ArrayMap<double> on_doubles;
  ArrayMap<float> on_floats;
  std::array<void*, 2> data{};
};

// Takes the dtype, and a ufunc of expsum.half.
Owned add_bfloat16(PyObject* args) {
  PyArray_Descr* type = nullptr;
  PyObject* given = nullptr;
  parse(args, "O!O!", &PyArrayDescr_Type, &type, &PyUFunc_Type, &given);
  auto* ufunc = reinterpret_cast<PyUFuncObject*>(given);
  const std::vector types(static_cast<std::size_t>(ufunc->nargs), type->type_num);
  if (PyUFunc_RegisterLoopForType(ufunc, type->type_num, description_of(given).for_bfloat16,
                                  types.data(), nullptr) < 0) {
    throw PythonError{};
  }
  bfloat16_type = reinterpret_cast<PyArray_Descr*>(Py_NewRef(reinterpret_cast<PyObject*>(type)));
  return owned(Py_NewRef(Py_None));
}

}  // namespace

PyMethodDef ufunc_methods[] = {method<add_bfloat16>("add_bfloat16"), {}};

Owned make_ufunc(const char* name, ArrayMap<double> on_doubles, ArrayMap<float> on_floats) {
  static std::array<PyUFuncGenericFunction, 2> loops = {map_loop<double>, map_loop<float>};
  static constexpr std::array<char, 4> kTypes = {NPY_DOUBLE, NPY_DOUBLE, NPY_FLOAT, NPY_FLOAT};
  const bool has_floats = on_floats != nullptr;
  Owned capsule = capsule_of(MapHolder{std::move(on_doubles), std::move(on_floats)});
  auto& holder = inside<MapHolder>(capsule.get());
  holder.data = {&holder.on_doubles, &holder.on_floats};
  Owned ufunc =
      owned(PyUFunc_FromFuncAndData(loops.data(), holder.data.data(), kTypes.data(),
                                    has_floats ? 2 : 1, 1, 1, PyUFunc_None, name, nullptr, 0));
  reinterpret_cast<PyUFuncObject*>(ufunc.get())->obj = capsule.release();
  add_promoter(ufunc.get(), has_floats ? promote<1> : promote_to_double);
  return ufunc;
}

void add_functions(PyObject* module) {
  // Never freed: a daemon thread may be in a call when the process ends.
  auto* table = new std::vector<Ufunc>{
#include "python/core/generated/ufuncs.inc"
  };
  for (Ufunc& f : *table) {
    add_function(module, f);
  }
}  // NOLINT(clang-analyzer-cplusplus.NewDeleteLeaks)

}  // namespace expsum::python
