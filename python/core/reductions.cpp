// The reductions, which _reductions.py wraps. They run without the GIL.

#include "src/targets/reductions.h"

#include <optional>
#include <vector>

#include "python/core/gil.h"
#include "python/core/methods.h"

namespace expsum::python {
namespace {

// The shape of the rows along `axis`, or of one row for None. Nothing unless the kernels take the
// array as it is.
std::optional<kernels::RowShape> shape_of(PyArrayObject* x, PyObject* axis,
                                          std::vector<npy_intp>& others) {
  const int type = PyArray_TYPE(x);
  if ((type != NPY_FLOAT && type != NPY_DOUBLE) || !PyArray_ISCARRAY_RO(x) ||
      PyArray_SIZE(x) == 0) {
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

// Takes an array and an axis. Gives None if the array must be converted or rearranged first.
template <const auto& kForDouble, const auto& kForFloat, bool kMaps>
Owned reduce(PyObject* args) {
  PyObject* given = nullptr;
  PyObject* axis = nullptr;
  parse(args, "OO", &given, &axis);
  auto* array = reinterpret_cast<PyArrayObject*>(given);
  std::vector<npy_intp> others;
  const auto found = PyArray_CheckExact(given) ? shape_of(array, axis, others) : std::nullopt;
  if (!found) {
    return owned(Py_NewRef(Py_None));
  }
  const kernels::RowShape shape = *found;
  const int type = PyArray_TYPE(array);
  const Owned x = owned(Py_NewRef(given));
  Owned y = owned(kMaps ? PyArray_SimpleNew(PyArray_NDIM(array), PyArray_DIMS(array), type)
                        : PyArray_SimpleNew(static_cast<int>(others.size()), others.data(), type));
  without_gil([&] {
    if (type == NPY_FLOAT) {
      kForFloat.array(elements_of<const float>(x).data(), elements_of<float>(y).data(), shape);
    } else {
      kForDouble.array(elements_of<const double>(x).data(), elements_of<double>(y).data(), shape);
    }
  });
  return owned(PyArray_Return(reinterpret_cast<PyArrayObject*>(y.release())));
}

}  // namespace

#define EXPSUM_METHOD(name, maps) \
  method<reduce<detail::for_double::name, detail::for_float::name, maps>>(#name "_of_rows")
PyMethodDef reduction_methods[] = {EXPSUM_METHOD(logsumexp, false),
                                   EXPSUM_METHOD(softmax, true),
                                   EXPSUM_METHOD(log_softmax, true),
                                   {}};

}  // namespace expsum::python
