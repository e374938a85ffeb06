// The ufuncs: one for each function of the list, and those that the sums make.

#include <expsum/function_list.h>

#include <array>
#include <expsum/functions.hpp>
#include <utility>
#include <vector>

#include "python/core/binding.h"
#include "python/core/loops.h"

namespace expsum::python {
namespace {

void map_loop(char** args, const npy_intp* count, const npy_intp* steps, void* map) {
  run(*static_cast<const ArrayMap*>(map), *count, operand<const double>(args, steps, 0),
      operand<double>(args, steps, 1));
}

// A single variance is checked, and made a float64 so that it has no say in the result's type.
// Arrays of other libraries, such as Dask's, pass as they are: their blocks come back through here.
Owned checked_variance(PyObject* variance) {
  if (PyArray_Check(variance) == 0 && PyObject_HasAttrString(variance, "__array_ufunc__") != 0) {
    return owned(Py_NewRef(variance));
  }
  const Owned given = owned(PyArray_FROM_O(variance));
  Owned array = owned(PyArray_FROM_OTF(given.get(), NPY_DOUBLE, NPY_ARRAY_ALIGNED));
  if (PyArray_NDIM(reinterpret_cast<PyArrayObject*>(array.get())) > 0) {
    return array;
  }
  gaussian(std::span<double>(), elements_of(array).front());  // Throws the library's message.
  return owned(PyArray_Return(reinterpret_cast<PyArrayObject*>(array.release())));
}

vectorcallfunc numpy_call = nullptr;

// A ufunc has a fixed number of inputs. This stands in its public `vectorcall` slot, to make the
// second one optional and to accept it by name.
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

// Two arguments give float32 where NumPy's own functions would, as for a float32 array and a Python
// number. All else gives float64.
int promote(PyObject* /*ufunc*/, PyArray_DTypeMeta* const given[],
            PyArray_DTypeMeta* const demanded[], PyArray_DTypeMeta* chosen[]) {
  std::array inputs = {given[0] != nullptr ? given[0] : given[1],
                       given[1]};  // A reduction has no first.
  PyArray_DTypeMeta* common = PyArray_PromoteDTypeSequence(2, inputs.data());
  if (common == nullptr) {
    return -1;
  }
  const bool single = (demanded[2] != nullptr ? demanded[2] : common) == &PyArray_FloatDType;
  Py_DECREF(common);
  for (int i = 0; i < 3; ++i) {
    chosen[i] = demanded[i] != nullptr ? demanded[i]
                : single               ? &PyArray_FloatDType
                                       : &PyArray_DoubleDType;
    Py_INCREF(chosen[i]);
  }
  return 0;
}

void leave_as_it_is(PyObject* /*ufunc*/) {}

void accept_variance(PyObject* ufunc) {
  numpy_call =
      std::exchange(reinterpret_cast<PyUFuncObject*>(ufunc)->vectorcall, call_with_variance);
}

void add_promoter(PyObject* ufunc) {
  const Owned any_types = owned(PyTuple_Pack(3, Py_None, Py_None, Py_None));
  const Owned promoter =
      owned(PyCapsule_New(reinterpret_cast<void*>(promote), "numpy._ufunc_promoter", nullptr));
  if (PyUFunc_AddPromoter(ufunc, any_types.get(), promoter.get()) < 0) {
    throw PythonError{};
  }
}

// double comes first, as in scipy.special, so that integers of every size are computed in it.
struct Shape {
  int inputs;
  int outputs;
  std::array<char, 6> types;
  void (*complete)(PyObject* ufunc);
};
constexpr char kD = NPY_DOUBLE;
constexpr char kF = NPY_FLOAT;
constexpr Shape kUnary = {1, 1, {kD, kD, kF, kF}, leave_as_it_is};
constexpr Shape kWithVariance = {2, 1, {kD, kD, kD, kF, kD, kF}, accept_variance};
constexpr Shape kBinary = {2, 1, {kD, kD, kD, kF, kF, kF}, add_promoter};
constexpr Shape kTwoResults = {1, 2, {kD, kD, kD, kF, kF, kF}, leave_as_it_is};

struct Entry {
  const char* name;
  const Shape& shape;
  std::array<PyUFuncGenericFunction, 2> loops;
  const char* doc;
};

void* const kNoData[] = {nullptr, nullptr};

#define EXPSUM_DOC(ulps, summary, domain)                                                       \
  summary                                                                                       \
      ", element by element.\n\nDomain: " domain                                                \
      ".\n\n"                                                                                   \
      "float32 input gives float32, and other real input float64. The error is at most\n" #ulps \
      " ULP, or one more on a processor without FMA."
#define EXPSUM_LOOP_Unary(name, T) unary_loop<T, expsum::name>
#define EXPSUM_LOOP_WithVariance(name, T) variance_loop<T, expsum::name>
#define EXPSUM_LOOP_Binary(name, T) loop_of_three<T, const T, expsum::name>
#define EXPSUM_LOOP_TwoResults(name, T) loop_of_three<T, T, expsum::name>
#define EXPSUM_NOTE_Unary ""
#define EXPSUM_NOTE_WithVariance \
  "\n\nThe second argument, also known as `variance`, is optional and 1 by default."
#define EXPSUM_NOTE_Binary ""
#define EXPSUM_NOTE_TwoResults ""
#define EXPSUM_UFUNC(Shape, name, Kernel, ulps, summary, domain, ...)     \
  {#name,                                                                 \
   k##Shape,                                                              \
   {EXPSUM_LOOP_##Shape(name, double), EXPSUM_LOOP_##Shape(name, float)}, \
   EXPSUM_DOC(ulps, summary, domain) EXPSUM_NOTE_##Shape},
Entry entries[] = {EXPSUM_FUNCTION_LIST(EXPSUM_UFUNC)};

#define EXPSUM_NAME(Shape, name, ...) " " #name
constexpr const char* kStarNames = EXPSUM_OWN_FUNCTIONS(EXPSUM_NAME);

// NumPy keeps pointers to a ufunc's loop data, and does not copy it.
struct MapHolder {
  ArrayMap map;
  void* data = nullptr;
};

}  // namespace

Owned make_ufunc(const char* name, ArrayMap map) {
  static PyUFuncGenericFunction loop = map_loop;
  Owned capsule = capsule_of(MapHolder{std::move(map)});
  auto& holder = inside<MapHolder>(capsule.get());
  holder.data = &holder.map;
  Owned ufunc = owned(PyUFunc_FromFuncAndData(&loop, &holder.data, kUnary.types.data(), 1, 1, 1,
                                              PyUFunc_None, name, nullptr, 0));
  reinterpret_cast<PyUFuncObject*>(ufunc.get())->obj = capsule.release();
  return ufunc;
}

void add_functions(PyObject* module) {
  const Owned names = owned(PyList_New(0));
  const Owned package = owned(PyUnicode_FromString("expsum"));
  for (Entry& entry : entries) {
    const Owned ufunc = owned(PyUFunc_FromFuncAndData(
        entry.loops.data(), kNoData, entry.shape.types.data(), 2, entry.shape.inputs,
        entry.shape.outputs, PyUFunc_None, entry.name, entry.doc, 0));
    entry.shape.complete(ufunc.get());
    // Pickles then name the package. Before NumPy 2.2 this fails, and pickle searches for the
    // module.
    if (PyObject_SetAttrString(ufunc.get(), "__module__", package.get()) < 0) {
      PyErr_Clear();
    }
    if (PyModule_AddObjectRef(module, entry.name, ufunc.get()) < 0 ||
        PyList_Append(names.get(), owned(PyUnicode_FromString(entry.name)).get()) < 0) {
      throw PythonError{};
    }
  }
  if (PyModule_AddObjectRef(module, "__all__", names.get()) < 0 ||
      PyModule_AddStringConstant(module, "star_names", kStarNames) < 0) {
    throw PythonError{};
  }
}

}  // namespace expsum::python
