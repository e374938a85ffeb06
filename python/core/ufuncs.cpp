// The ufuncs: one for each function of the list, and those that the sums make.

#include "python/core/ufuncs.h"

#include <expsum/function_list.h>

#include <algorithm>
#include <array>
#include <expsum/functions.hpp>
#include <string_view>
#include <utility>

#include "python/core/binding.h"
#include "python/core/calls.h"
#include "python/core/docs.h"
#include "python/core/loops.h"

namespace expsum::python {
namespace {

void map_loop(char** args, const npy_intp* count, const npy_intp* steps, void* map) {
  run(*static_cast<const ArrayMap*>(map), *count, operand<const double>(args, steps, 0),
      operand<double>(args, steps, 1));
}

// The result is float32 if the caller asks for that, or if NumPy's own functions would give it for
// the first kDeciding inputs, as for a float32 array and a Python number. All else is float64.
// A reduction names no first input, and its result is of the type of the second.
template <int kDeciding>
int promote(PyObject* object, PyArray_DTypeMeta* const given[], PyArray_DTypeMeta* const demanded[],
            PyArray_DTypeMeta* chosen[]) {
  const auto* ufunc = reinterpret_cast<PyUFuncObject*>(object);
  const bool reduces = given[0] == nullptr;
  std::array inputs = {given[reduces ? 1 : 0], given[reduces ? 1 : kDeciding / 2],
                       given[reduces ? 1 : kDeciding - 1]};
  PyArray_DTypeMeta* common = PyArray_PromoteDTypeSequence(3, inputs.data());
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

// The same for a function with complex loops, which takes them for complex operands or kAlways.
template <bool kAlways>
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
                : single               ? &PyArray_CFloatDType
                                       : &PyArray_CDoubleDType;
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
constexpr Shape kComplex = {
    1, 1, 2, {NPY_CDOUBLE, NPY_CDOUBLE, NPY_CFLOAT, NPY_CFLOAT}, promote_complex<true>};
constexpr Shape kRealOrComplex = {
    1,
    1,
    4,
    {kD, kD, kF, kF, NPY_CDOUBLE, NPY_CDOUBLE, NPY_CFLOAT, NPY_CFLOAT},
    promote_complex<false>};
constexpr Shape kWithWidths = {3, 1, 2, {kD, kD, kD, kD, kF, kF, kF, kF}, promote<3>};

struct Entry {
  const char* name;
  const Shape* shape;
  std::array<PyUFuncGenericFunction, 4> loops;
  const char* doc;
};

void* const kNoData[] = {nullptr, nullptr, nullptr, nullptr};

#define EXPSUM_LOOPS_Unary(f) unary_loop<double, f>, unary_loop<float, f>
#define EXPSUM_LOOPS_WithVariance(f) \
  variance_loop<double, double, f>, variance_loop<float, double, f>, variance_loop<float, float, f>
#define EXPSUM_LOOPS_Binary(f) \
  loop_of_three<double, const double, f>, loop_of_three<float, const float, f>
#define EXPSUM_LOOPS_TwoResults(f) loop_of_three<double, double, f>, loop_of_three<float, float, f>
#define EXPSUM_UFUNC(Shape, name, Kernel, ...) \
  {#name, &k##Shape, {EXPSUM_LOOPS_##Shape(expsum::name)}, kDocOf##Kernel},
Entry entries[] = {EXPSUM_FUNCTION_LIST(EXPSUM_UFUNC)};

#define EXPSUM_COMPLEX_UFUNC(name, ...)                       \
  {#name,                                                     \
   &kComplex,                                                 \
   {complex_loop<double, detail::for_double::complex_##name>, \
    complex_loop<float, detail::for_float::complex_##name>},  \
   "The Faddeeva function w(z) = exp(-z^2) erfc(-iz), element by element."},
// Those that are in the list too only lend it their loops.
Entry unlisted[] = {EXPSUM_COMPLEX_LIST(EXPSUM_COMPLEX_UFUNC, ){
    "voigt_profile",
    &kWithWidths,
    {voigt_loop<double, detail::for_double::voigt>, voigt_loop<float, detail::for_float::voigt>},
    "The Voigt profile at x, of a Gaussian's standard deviation sigma and a Lorentzian's half "
    "width\n"
    "gamma, element by element. The arguments are x, sigma and gamma. Either width may be 0."}};

#define EXPSUM_STAR_NAME(Shape, name, ...) " " #name
constexpr const char* kStarNames = EXPSUM_OWN_FUNCTIONS(EXPSUM_STAR_NAME);

// What a reduction starts from, or null.
Owned identity_of(std::string_view name) {
  if (name == "hypot") {
    return owned(PyLong_FromLong(0));
  }
  return name == "logaddexp" ? owned(PyFloat_FromDouble(-HUGE_VAL)) : nullptr;
}

void add_function(PyObject* module, Entry& entry) {
  const std::string_view name = entry.name;
  const Shape& shape = *entry.shape;
  // pandas would take a ufunc named pow for its own operator **.
  const char* own_name = name == "pow" ? "pow_" : entry.name;
  const Owned identity = identity_of(name);
  const Owned ufunc = owned(PyUFunc_FromFuncAndDataAndSignatureAndIdentity(
      entry.loops.data(), kNoData, shape.types.data(), shape.loops, shape.inputs, shape.outputs,
      identity ? PyUFunc_IdentityValue : PyUFunc_None, own_name, entry.doc, 0, nullptr,
      identity.get()));
  add_promoter(ufunc.get(), shape.promoter);
  if (&shape == &kWithVariance) {
    make_variance_optional(ufunc.get());
  } else if (&shape == &kWithWidths) {
    check_single_widths(ufunc.get());
  } else if (name == "sincos") {
    keep_sincos_lazy(ufunc.get());
  }
  name_for_pickles(ufunc.get(), "expsum", entry.name);
  if (PyModule_AddObjectRef(module, entry.name, ufunc.get()) < 0) {
    throw PythonError{};
  }
}

// NumPy keeps pointers to a ufunc's loop data, and does not copy it.
struct MapHolder {
  ArrayMap map;
  void* data = nullptr;
};

}  // namespace

void add_promoter(PyObject* ufunc, PyArrayMethod_PromoterFunction* promoter) {
  const int operands = reinterpret_cast<PyUFuncObject*>(ufunc)->nargs;
  const Owned any_types = owned(PyTuple_Pack(operands, Py_None, Py_None, Py_None, Py_None));
  const Owned capsule =
      owned(PyCapsule_New(reinterpret_cast<void*>(promoter), "numpy._ufunc_promoter", nullptr));
  if (PyUFunc_AddPromoter(ufunc, any_types.get(), capsule.get()) < 0) {
    throw PythonError{};
  }
}

void name_for_pickles(PyObject* ufunc, const char* module, const char* name) {
  if (PyObject_SetAttrString(ufunc, "__module__", owned(PyUnicode_FromString(module)).get()) < 0 ||
      PyObject_SetAttrString(ufunc, "__qualname__", owned(PyUnicode_FromString(name)).get()) < 0) {
    PyErr_Clear();
  }
}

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
  for (Entry& other : unlisted) {
    Entry* real = std::ranges::find(entries, std::string_view(other.name), &Entry::name);
    if (real == std::end(entries)) {
      add_function(module, other);
    } else {
      real->shape = &kRealOrComplex;
      std::copy_n(other.loops.begin(), 2, real->loops.begin() + 2);
    }
  }
  for (Entry& entry : entries) {
    add_function(module, entry);
    if (PyList_Append(names.get(), owned(PyUnicode_FromString(entry.name)).get()) < 0) {
      throw PythonError{};
    }
  }
  if (PyModule_AddObjectRef(module, "__all__", names.get()) < 0 ||
      PyModule_AddStringConstant(module, "star_names", kStarNames) < 0) {
    throw PythonError{};
  }
}

}  // namespace expsum::python
