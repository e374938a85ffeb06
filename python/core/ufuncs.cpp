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

// Whether the type has its own way with ufuncs, as those of Dask, pandas, Pint and Astropy have.
bool overrides_ufuncs(PyObject* value) {
  const auto method_of = [](PyTypeObject* type) {
    Owned method(PyObject_GetAttrString(reinterpret_cast<PyObject*>(type), "__array_ufunc__"));
    PyErr_Clear();
    return method;
  };
  if (PyFloat_CheckExact(value) != 0 || PyArray_CheckExact(value) != 0) {
    return false;
  }
  const Owned own = method_of(Py_TYPE(value));
  return own && own != method_of(&PyArray_Type);
}

// A single variance is checked, and made a float64 so that it has no say in the result's type.
// Other libraries' types pass as they are: what they make of it comes back through here.
Owned checked_variance(PyObject* variance) {
  if (overrides_ufuncs(variance)) {
    return owned(Py_NewRef(variance));
  }
  const Owned given = owned(PyArray_FROM_O(variance));
  const bool is_real = PyArray_ISFLOAT(reinterpret_cast<PyArrayObject*>(given.get()));
  Owned array = owned(PyArray_FROM_OTF(given.get(), NPY_DOUBLE,
                                       NPY_ARRAY_ALIGNED | (is_real ? NPY_ARRAY_FORCECAST : 0)));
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

// The result is float32 if the caller asks for that, or if NumPy's own functions would give it for
// the first kDeciding inputs, as for a float32 array and a Python number. All else is float64.
// A reduction names no first input, and its result is of the type of the second.
template <int kDeciding>
int promote(PyObject* object, PyArray_DTypeMeta* const given[], PyArray_DTypeMeta* const demanded[],
            PyArray_DTypeMeta* chosen[]) {
  const auto* ufunc = reinterpret_cast<PyUFuncObject*>(object);
  const bool reduces = given[0] == nullptr;
  std::array inputs = {given[reduces ? 1 : 0], given[reduces ? 1 : kDeciding - 1]};
  PyArray_DTypeMeta* common = PyArray_PromoteDTypeSequence(2, inputs.data());
  if (common == nullptr) {
    return -1;
  }
  const PyArray_DTypeMeta* result = demanded[ufunc->nin] != nullptr ? demanded[ufunc->nin] : common;
  const bool single = result == &PyArray_FloatDType;
  Py_DECREF(common);
  for (int i = 0; i < ufunc->nargs; ++i) {
    const bool is_variance = kDeciding <= i && i < ufunc->nin && !reduces;
    chosen[i] = demanded[i] != nullptr   ? demanded[i]
                : single && !is_variance ? &PyArray_FloatDType
                                         : &PyArray_DoubleDType;
    Py_INCREF(chosen[i]);
  }
  return 0;
}

int promote_to_double(PyObject* /*ufunc*/, PyArray_DTypeMeta* const /*given*/[],
                      PyArray_DTypeMeta* const demanded[], PyArray_DTypeMeta* chosen[]) {
  for (int i = 0; i < 2; ++i) {
    chosen[i] = demanded[i] != nullptr ? demanded[i] : &PyArray_DoubleDType;
    Py_INCREF(chosen[i]);
  }
  return 0;
}

void add_promoter(PyObject* ufunc, PyArrayMethod_PromoterFunction* promoter) {
  const int operands = reinterpret_cast<PyUFuncObject*>(ufunc)->nargs;
  const Owned any_types = owned(PyTuple_Pack(operands, Py_None, Py_None, Py_None));
  const Owned capsule =
      owned(PyCapsule_New(reinterpret_cast<void*>(promoter), "numpy._ufunc_promoter", nullptr));
  if (PyUFunc_AddPromoter(ufunc, any_types.get(), capsule.get()) < 0) {
    throw PythonError{};
  }
}

// double comes first, as in scipy.special.
struct Shape {
  int inputs;
  int outputs;
  int loops;
  std::array<char, 9> types;
  PyArrayMethod_PromoterFunction* promoter;
};
constexpr char kD = NPY_DOUBLE;
constexpr char kF = NPY_FLOAT;
constexpr Shape kUnary = {1, 1, 2, {kD, kD, kF, kF}, promote<1>};
constexpr Shape kWithVariance = {2, 1, 3, {kD, kD, kD, kF, kD, kF, kF, kF, kF}, promote<1>};
constexpr Shape kBinary = {2, 1, 2, {kD, kD, kD, kF, kF, kF}, promote<2>};
constexpr Shape kTwoResults = {1, 2, 2, {kD, kD, kD, kF, kF, kF}, promote<1>};

struct Entry {
  const char* name;
  const Shape& shape;
  std::array<PyUFuncGenericFunction, 3> loops;
  const char* doc;
};

void* const kNoData[] = {nullptr, nullptr, nullptr};

#define EXPSUM_DOC(ulps, summary, domain)                                                       \
  summary                                                                                       \
      ", element by element.\n\nDomain: " domain                                                \
      ".\n\n"                                                                                   \
      "float32 input gives float32, and other real input float64. The error is at most\n" #ulps \
      " ULP, or one more on a processor without FMA."
#define EXPSUM_LOOPS_Unary(f) unary_loop<double, f>, unary_loop<float, f>
#define EXPSUM_LOOPS_WithVariance(f) \
  variance_loop<double, double, f>, variance_loop<float, double, f>, variance_loop<float, float, f>
#define EXPSUM_LOOPS_Binary(f) \
  loop_of_three<double, const double, f>, loop_of_three<float, const float, f>
#define EXPSUM_LOOPS_TwoResults(f) loop_of_three<double, double, f>, loop_of_three<float, float, f>
#define EXPSUM_NOTE_Unary ""
#define EXPSUM_NOTE_WithVariance \
  "\n\nThe second argument, also known as `variance`, is optional and 1 by default."
#define EXPSUM_NOTE_Binary ""
#define EXPSUM_NOTE_TwoResults ""
#define EXPSUM_UFUNC(Shape, name, Kernel, ulps, summary, domain, ...) \
  {#name,                                                             \
   k##Shape,                                                          \
   {EXPSUM_LOOPS_##Shape(expsum::name)},                              \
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
  add_promoter(ufunc.get(), promote_to_double);
  return ufunc;
}

void add_functions(PyObject* module) {
  const Owned names = owned(PyList_New(0));
  const Owned package = owned(PyUnicode_FromString("expsum"));
  for (Entry& entry : entries) {
    const Owned ufunc = owned(PyUFunc_FromFuncAndData(
        entry.loops.data(), kNoData, entry.shape.types.data(), entry.shape.loops,
        entry.shape.inputs, entry.shape.outputs, PyUFunc_None, entry.name, entry.doc, 0));
    add_promoter(ufunc.get(), entry.shape.promoter);
    if (&entry.shape == &kWithVariance) {
      numpy_call = std::exchange(reinterpret_cast<PyUFuncObject*>(ufunc.get())->vectorcall,
                                 call_with_variance);
    }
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
