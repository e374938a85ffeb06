// The ufuncs. NumPy does the broadcasting, casting and byte swapping, and releases the GIL; the
// loops here see aligned elements at some stride.

#include <expsum/function_list.h>

#include <array>
#include <cfenv>
#include <cmath>
#include <cstring>
#include <expsum/functions.hpp>
#include <utility>
#include <vector>

#include "kernels/simd/format.h"
#include "python/core/binding.h"
#include "src/strided.h"

namespace expsum::python {
namespace {

// NumPy lets an output overlap an input that is read ahead of it, which the span API refuses.
template <class T, class Map>
void run(const Map& map, const char* x, npy_intp x_step, char* y, npy_intp y_step, npy_intp count) {
  const auto contiguous = [&](const T* from, T* to, std::size_t length) {
    if (from != to && std::less<>()(to, from + length) && std::less<>()(from, to + length)) {
      from = static_cast<const T*>(std::memmove(to, from, length * sizeof(T)));
    }
    map(std::span(from, length), std::span(to, length));
  };
  constexpr npy_intp kSize = sizeof(T);
  detail::apply_strided(contiguous, reinterpret_cast<const T*>(x), x_step / kSize,
                        reinterpret_cast<T*>(y), y_step / kSize, static_cast<std::size_t>(count));
}

template <class T, void (*kFunction)(std::span<const T>, std::span<T>)>
void plain_loop(char** args, const npy_intp* count, const npy_intp* steps, void* /*data*/) {
  run<T>(kFunction, args[0], steps[0], args[1], steps[1], *count);
}

// A bad entry in an array of variances gives NaN, like any other argument outside a domain.
template <class T, void (*kFunction)(std::span<const T>, std::span<T>, double)>
void variance_loop(char** args, const npy_intp* count, const npy_intp* steps, void* /*data*/) {
  const npy_intp stretch = steps[1] == 0 && steps[2] != 0 ? *count : 1;
  for (npy_intp i = 0; i < *count; i += stretch) {
    const double variance = *reinterpret_cast<const double*>(args[1] + i * steps[1]);
    const auto map = [&](std::span<const T> x, std::span<T> y) {
      if (kernels::is_positive_and_finite(variance)) {
        kFunction(x, y, variance);
      } else {
        std::fill(y.begin(), y.end(), NAN);
        std::feraiseexcept(FE_INVALID);
      }
    };
    run<T>(map, args[0] + i * steps[0], steps[0], args[2] + i * steps[2], steps[2], stretch);
  }
}

void map_loop(char** args, const npy_intp* count, const npy_intp* steps, void* map) {
  run<double>(*static_cast<const ArrayMap*>(map), args[0], steps[0], args[1], steps[1], *count);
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

struct Entry {
  const char* name;
  int inputs;
  std::array<PyUFuncGenericFunction, 2> loops;
  const char* doc;
};

// double comes first, as in scipy.special, so that integers of every size are computed in it.
constexpr char kPlainTypes[] = {NPY_DOUBLE, NPY_DOUBLE, NPY_FLOAT, NPY_FLOAT};
constexpr char kVarianceTypes[] = {NPY_DOUBLE, NPY_DOUBLE, NPY_DOUBLE,
                                   NPY_FLOAT,  NPY_DOUBLE, NPY_FLOAT};
void* const kNoData[] = {nullptr, nullptr};

#define EXPSUM_DOC(ulps, summary, domain)                                                       \
  summary                                                                                       \
      ", element by element.\n\nDomain: " domain                                                \
      ".\n\n"                                                                                   \
      "float32 input gives float32, and other real input float64. The error is at most\n" #ulps \
      " ULP, or one more on a processor without FMA."
#define EXPSUM_LOOPS(loop, name) \
  { loop<double, expsum::name>, loop<float, expsum::name> }
#define EXPSUM_UFUNC_Unary(name, doc) {#name, 1, EXPSUM_LOOPS(plain_loop, name), doc},
#define EXPSUM_UFUNC_WithVariance(name, doc)    \
  {#name, 2, EXPSUM_LOOPS(variance_loop, name), \
   doc "\n\nThe second argument, also known as `variance`, is optional and 1 by default."},
#define EXPSUM_UFUNC(Shape, name, Kernel, ...) EXPSUM_UFUNC_##Shape(name, EXPSUM_DOC(__VA_ARGS__))
Entry entries[] = {EXPSUM_FUNCTION_LIST(EXPSUM_UFUNC)};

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
  Owned ufunc = owned(PyUFunc_FromFuncAndData(&loop, &holder.data, kPlainTypes, 1, 1, 1,
                                              PyUFunc_None, name, nullptr, 0));
  reinterpret_cast<PyUFuncObject*>(ufunc.get())->obj = capsule.release();
  return ufunc;
}

void add_functions(PyObject* module) {
  const Owned names = owned(PyList_New(0));
  const Owned package = owned(PyUnicode_FromString("expsum"));
  for (Entry& entry : entries) {
    const Owned ufunc = owned(PyUFunc_FromFuncAndData(
        entry.loops.data(), kNoData, entry.inputs == 1 ? kPlainTypes : kVarianceTypes, 2,
        entry.inputs, 1, PyUFunc_None, entry.name, entry.doc, 0));
    if (entry.inputs == 2) {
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
  if (PyModule_AddObjectRef(module, "__all__", names.get()) < 0) {
    throw PythonError{};
  }
}

}  // namespace expsum::python
