// The fits and transforms, which _whole_range.py wraps. They run without the GIL, and Ctrl-C stops
// a transform.

#include <expsum/whole_range.hpp>

#include "python/core/gil.h"
#include "python/core/methods.h"
#include "src/transforms/plane.h"

namespace expsum::python {
namespace {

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
  std::unique_ptr<Fit> fit;
  without_gil([&] {
    fit = std::make_unique<Fit>(
        fit_power(alpha, lower, upper, {error, static_cast<ErrorKind>(kind)}));
  });
  return parts_of(*fit);
}

Owned bell(PyObject* args) {
  double variance = 0;
  double error = 0;
  int kind = 0;
  parse(args, "ddi", &variance, &error, &kind);
  return parts_of(fit_gaussian(variance, {error, static_cast<ErrorKind>(kind)}));
}

// Calls transform(arrays) on a tuple: the three parts of _points.Points, the weights and `out`.
template <class Transform>
Owned on_arrays(PyObject* tuple, const Transform& transform) {
  PyObject* given[5] = {};
  parse(tuple, "OOOOO", &given[0], &given[1], &given[2], &given[3], &given[4]);
  const auto input = [](PyObject* array, int type) {
    return owned(PyArray_FROM_OTF(array, type, NPY_ARRAY_IN_ARRAY));
  };
  const bool are_integers =
      PyArray_Check(given[0]) != 0 && PyArray_ISINTEGER(reinterpret_cast<PyArrayObject*>(given[0]));
  const Owned sources = input(given[0], are_integers ? NPY_INT64 : NPY_DOUBLE);
  const Owned targets = input(given[1], are_integers ? NPY_INT64 : NPY_DOUBLE);
  const Owned half_gaps = given[2] != Py_None ? input(given[2], NPY_DOUBLE) : nullptr;
  const Owned weights = input(given[3], NPY_DOUBLE);
  Owned out = owned(PyArray_FROM_OTF(given[4], NPY_DOUBLE, NPY_ARRAY_CARRAY));

  detail::AnyPoints points;
  if (are_integers) {
    const detail::Points<std::int64_t> whole = {elements_of<std::int64_t>(sources),
                                                elements_of<std::int64_t>(targets)};
    points = half_gaps ? detail::RankedPoints{whole, elements_of<kernels::DoubleDouble>(half_gaps)}
                       : detail::AnyPoints(whole);
  } else {
    points = detail::Points<double>{elements_of(sources), elements_of(targets)};
  }
  const detail::TransformArrays arrays = {points, elements_of(weights), elements_of(out),
                                          poll_signals};
  without_gil([&] { transform(arrays); });
  return out;
}

Owned convolved(PyObject* args) {
  PyObject* arrays = nullptr;
  PyObject* capsule = nullptr;
  int side = 0;
  parse(args, "OOi", &arrays, &capsule, &side);
  const ExponentialSum& f = inside<ExponentialSum>(capsule);
  return on_arrays(
      arrays, [&](const auto& given) { detail::convolve_any(f, given, static_cast<Side>(side)); });
}

Owned gauss_transformed(PyObject* args) {
  PyObject* arrays = nullptr;
  double variance = 0;
  double error = 0;
  int kind = 0;
  int cumulative = 0;
  int in_plane = 0;
  parse(args, "Oddipp", &arrays, &variance, &error, &kind, &cumulative, &in_plane);
  const GaussOptions options = {variance, Tolerance{error, static_cast<ErrorKind>(kind)},
                                cumulative != 0};
  return on_arrays(arrays, [&](const detail::TransformArrays& given) {
    if (in_plane == 0) {
      return detail::gauss_transform_any(given, options);
    }
    const auto as_pairs = [](std::span<const double> flat) {
      return std::span(reinterpret_cast<const std::array<double, 2>*>(flat.data()),
                       flat.size() / 2);
    };
    const auto [sources, targets] = std::get<detail::Points<double>>(given.points);
    detail::transform_plane({as_pairs(sources), as_pairs(targets)}, given.weights, given.out,
                            options, given.poll);
  });
}

}  // namespace

PyMethodDef whole_range_methods[] = {method<power>("fit_power"),
                                     method<bell>("fit_gaussian"),
                                     method<convolved>("convolve"),
                                     method<gauss_transformed>("gauss_transform"),
                                     {}};

}  // namespace expsum::python
