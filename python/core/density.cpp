// The sums of gaussian_kde, which _kde.py wraps. They run without the GIL, and Ctrl-C stops them.

#include "python/core/gil.h"
#include "python/core/methods.h"
#include "src/density/estimate.h"

namespace expsum::python {
namespace {

// Takes finite arrays: whitened sources of the shape (d, n), n weights, whitened targets of the
// shape (m, d), and the d factors by which whitening has shrunk the axes.
Owned density(PyObject* args) {
  std::array<PyObject*, 4> given{};
  int as_logs = 0;
  parse(args, "OOOOp", &given[0], &given[1], &given[2], &given[3], &as_logs);
  const Owned sources = doubles_of(given[0]);
  const Owned weights = doubles_of(given[1]);
  const Owned targets = doubles_of(given[2]);
  const Owned widths = doubles_of(given[3]);
  const std::size_t dimensions = elements_of(widths).size();
  if (elements_of(sources).empty() ||
      elements_of(sources).size() != dimensions * elements_of(weights).size()) {
    throw std::invalid_argument(
        "a density needs a weight for each source, and at least one source");
  }
  const auto length = static_cast<npy_intp>(elements_of(targets).size() / dimensions);
  Owned sums = owned(PyArray_ZEROS(1, &length, NPY_DOUBLE, 0));
  const detail::density::Whitened points = {elements_of(sources), elements_of(weights),
                                            elements_of(targets), elements_of(widths)};
  without_gil(
      [&] { detail::density::estimate(points, elements_of(sums), as_logs != 0, poll_signals); });
  return sums;
}

}  // namespace

PyMethodDef density_methods[] = {method<density>("density"), {}};

}  // namespace expsum::python
