// The fits and transforms, which _whole_range.py wraps. They run without the GIL.

#include <expsum/whole_range.hpp>

#include "python/core/methods.h"

namespace expsum::python {
namespace {

template <class Action>
auto without_gil(const Action& action) {
  const std::unique_ptr<PyThreadState, void (*)(PyThreadState*)> state(PyEval_SaveThread(),
                                                                       PyEval_RestoreThread);
  return action();
}

Owned parts_of(const Fit& fit) {
  return owned(Py_BuildValue("Od", coefficients_of(fit.sum).get(), fit.error));
}

Owned power(PyObject* args) {
  double alpha = 0;
  double lower = 0;
  double upper = 0;
  double error = 0;
  int kind = 0;
  parse(args, "ddddi", &alpha, &lower, &upper, &error, &kind);
  return parts_of(without_gil([&] {
    return fit_power(alpha, lower, upper, {error, static_cast<ErrorKind>(kind)});
  }));
}

Owned bell(PyObject* args) {
  double variance = 0;
  double error = 0;
  int kind = 0;
  parse(args, "ddi", &variance, &error, &kind);
  return parts_of(fit_gaussian(variance, {error, static_cast<ErrorKind>(kind)}));
}

// Calls transform(sources, weights, targets, out) on a tuple of four contiguous arrays of doubles.
template <class Transform>
Owned on_arrays(PyObject* tuple, const Transform& transform) {
  PyObject* given[4] = {};
  parse(tuple, "OOOO", &given[0], &given[1], &given[2], &given[3]);
  Owned arrays[4];
  for (int i = 0; i < 4; ++i) {
    arrays[i] = owned(
        PyArray_FROM_OTF(given[i], NPY_DOUBLE, i < 3 ? NPY_ARRAY_IN_ARRAY : NPY_ARRAY_CARRAY));
  }
  without_gil([&] {
    transform(elements_of(arrays[0]), elements_of(arrays[1]), elements_of(arrays[2]),
              elements_of(arrays[3]));
  });
  return std::move(arrays[3]);
}

Owned convolved(PyObject* args) {
  PyObject* arrays = nullptr;
  PyObject* capsule = nullptr;
  int side = 0;
  parse(args, "OOi", &arrays, &capsule, &side);
  const ExponentialSum& f = inside<ExponentialSum>(capsule);
  return on_arrays(arrays, [&](auto... spans) { convolve(f, spans..., static_cast<Side>(side)); });
}

Owned gauss_transformed(PyObject* args) {
  PyObject* arrays = nullptr;
  GaussOptions options;
  int cumulative = 0;
  parse(args, "Oddp", &arrays, &options.variance, &options.tolerance, &cumulative);
  options.cumulative = cumulative != 0;
  return on_arrays(arrays, [&](auto... spans) { gauss_transform(spans..., options); });
}

}  // namespace

PyMethodDef whole_range_methods[] = {method<power>("fit_power"),
                                     method<bell>("fit_gaussian"),
                                     method<convolved>("convolve"),
                                     method<gauss_transformed>("gauss_transform"),
                                     {}};

}  // namespace expsum::python
