// The reductions, which _reductions.py wraps. They run without the GIL.

#include "src/targets/reductions.h"

#include <algorithm>
#include <memory>
#include <optional>
#include <vector>

#include "python/core/gil.h"
#include "python/core/halves.h"
#include "python/core/methods.h"

namespace expsum::python {
namespace {

// The shape of the rows along `axis`, or of one row for None. Nothing unless the kernels take the
// array as it is.
std::optional<kernels::RowShape> shape_of(PyArrayObject* x, PyObject* axis,
                                          std::vector<npy_intp>& others) {
  if (!PyArray_ISCARRAY_RO(x) || PyArray_SIZE(x) == 0) {
    return {};
  }
  if (axis == Py_None) {
    return kernels::RowShape{1, static_cast<std::size_t>(PyArray_SIZE(x)), 1};
  }
  const int count = PyArray_NDIM(x);
  int overflows = 0;
  const long number = PyLong_CheckExact(axis) ? PyLong_AsLongAndOverflow(axis, &overflows) : count;
  if (overflows != 0 || number < -count || number >= count) {
    return {};
  }
  const long place = number < 0 ? number + count : number;
  kernels::RowShape shape = {1, 1, 1};
  for (int i = 0; i < count; ++i) {
    (i < place    ? shape.outer
     : i == place ? shape.length
                  : shape.inner) *= static_cast<std::size_t>(PyArray_DIM(x, i));
    if (i != place) {
      others.push_back(PyArray_DIM(x, i));
    }
  }
  return shape.inner == 1 || shape.inner >= kernels::kLeastInner ? std::optional(shape)
                                                                 : std::nullopt;
}

template <class T>
using Kernel = detail::Dispatched<detail::Reduction<T>>;

// A few rows at a time, so that their floats stay in the cache.
template <class H>
void reduce_as_floats(const Kernel<float>& kernel,
                      const detail::Dispatched<detail::Conversions<H>>& conversions, bool maps,
                      const void* x, void* y, kernels::RowShape shape) {
  constexpr std::size_t kCached = 2048;
  constexpr std::size_t kTogether = 16;  // The kernels take so many short rows at once.
  const std::size_t read = shape.length * shape.inner;
  const std::size_t written = maps ? read : shape.inner;
  const std::size_t most = std::min(
      shape.outer, read > kCached ? 1 : (kCached / read + kTogether - 1) / kTogether * kTogether);
  const std::unique_ptr<float[]> floats(new float[most * (read + written)]);
  float* results = floats.get() + most * read;
  for (std::size_t i = 0; i < shape.outer; i += most) {
    const std::size_t rows = std::min(most, shape.outer - i);
    conversions.template call<&detail::Conversions<H>::widen>(static_cast<const H*>(x) + i * read,
                                                              floats.get(), rows * read);
    kernel.array(floats.get(), results, kernels::RowShape{rows, shape.length, shape.inner});
    conversions.template call<&detail::Conversions<H>::narrow>(
        results, static_cast<H*>(y) + i * written, rows * written);
  }
}

// Takes an array and an axis. Gives None if the array must be converted or rearranged first.
template <const auto& kForDouble, const auto& kForFloat, bool kMaps, bool kOfHalves>
Owned reduce(PyObject* args) {
  PyObject* given = nullptr;
  PyObject* axis = nullptr;
  parse(args, "OO", &given, &axis);
  auto* array = reinterpret_cast<PyArrayObject*>(given);
  std::vector<npy_intp> others;
  const int type = PyArray_CheckExact(given) ? PyArray_TYPE(array) : NPY_NOTYPE;
  const bool fits =
      kOfHalves ? type == NPY_HALF || is_bfloat16(type) : type == NPY_FLOAT || type == NPY_DOUBLE;
  const auto found = fits ? shape_of(array, axis, others) : std::nullopt;
  if (!found) {
    return owned(Py_NewRef(Py_None));
  }
  const kernels::RowShape shape = *found;
  const Owned x = owned(Py_NewRef(given));
  Owned y = owned(kMaps ? PyArray_SimpleNew(PyArray_NDIM(array), PyArray_DIMS(array), type)
                        : PyArray_SimpleNew(static_cast<int>(others.size()), others.data(), type));
  without_gil([&] {
    void* out = PyArray_DATA(reinterpret_cast<PyArrayObject*>(y.get()));
    if (type == NPY_HALF) {
      reduce_as_floats(kForFloat, detail::for_float16::conversions, kMaps, PyArray_DATA(array), out,
                       shape);
    } else if (kOfHalves) {
      reduce_as_floats(kForFloat, detail::for_bfloat16::conversions, kMaps, PyArray_DATA(array),
                       out, shape);
    } else if (type == NPY_FLOAT) {
      kForFloat.array(elements_of<const float>(x).data(), elements_of<float>(y).data(), shape);
    } else {
      kForDouble.array(elements_of<const double>(x).data(), elements_of<double>(y).data(), shape);
    }
  });
  return owned(PyArray_Return(reinterpret_cast<PyArrayObject*>(y.release())));
}

}  // namespace

#define EXPSUM_METHOD(name, maps)                                                             \
  method<reduce<detail::for_double::name, detail::for_float::name, maps, false>>(#name        \
                                                                                 "_of_rows"), \
      method<reduce<detail::for_double::name, detail::for_float::name, maps, true>>(#name     \
                                                                                    "_of_halves")
PyMethodDef reduction_methods[] = {EXPSUM_METHOD(logsumexp, false),
                                   EXPSUM_METHOD(softmax, true),
                                   EXPSUM_METHOD(log_softmax, true),
                                   {}};

}  // namespace expsum::python
