// The sums of gaussian_kde, which _kde.py wraps. They run without the GIL, and Ctrl-C stops them.

#include <chrono>
#include <cmath>
#include <numbers>
#include <numeric>
#include <optional>

#include "python/core/density/near_sums.h"
#include "python/core/methods.h"
#include "src/sums/model.h"
#include "src/targets/functions.h"
#include "src/transforms/plane.h"

namespace expsum::python {
namespace {

// Lets Python handle its signals, twenty times a second.
class SignalPoll {
 public:
  void operator()() {
    if (Clock::now() > next_) {
      const PyGILState_STATE state = PyGILState_Ensure();
      const int status = PyErr_CheckSignals();
      PyGILState_Release(state);
      next_ = Clock::now() + kPeriod;
      if (status != 0) {
        throw PythonError{};
      }
    }
  }

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr std::chrono::milliseconds kPeriod{50};

  Clock::time_point next_ = Clock::now() + kPeriod;
};

struct DensityArrays {
  std::span<const double> sources;  // Axis by axis.
  std::span<const double> weights;  // Positive, and at most 1.
  std::span<const double> targets;  // Point by point.
  std::span<double> sums;
  std::span<double> shifts;
};

constexpr double kDensityTolerance = 1e-13;
constexpr double kLeastTrusted = kDensityTolerance / 5e-8;  // As a share of all weights.

void transform_all(const DensityArrays& a, std::size_t dimensions, const detail::Poll& poll) {
  const GaussOptions options = {1, kDensityTolerance};
  if (dimensions == 1) {
    return detail::gauss_transform_any(
        {detail::Points<double>{a.sources, a.targets}, a.weights, a.sums, poll}, options);
  }
  const detail::Buffer<detail::PlanePoint> sources(a.weights.size());
  for (std::size_t i = 0; i < a.weights.size(); ++i) {
    sources[i] = {a.sources[i], a.sources[a.weights.size() + i]};
  }
  const std::span targets(reinterpret_cast<const detail::PlanePoint*>(a.targets.data()),
                          a.sums.size());
  detail::transform_plane({sources.span(), targets}, a.weights, a.sums, options, poll);
}

Cloud cloud_of(const DensityArrays& a) {
  std::vector<double> starts(a.weights.size());
  detail::for_double::log.array(a.weights.data(), starts.data(), starts.size());
  for (double& start : starts) {
    start *= -2;
  }
  return {a.sources, starts};
}

void find_density(const DensityArrays& a) {
  const std::size_t dimensions = a.sources.size() / a.weights.size();
  const auto sources = static_cast<double>(a.weights.size());
  const auto targets = static_cast<double>(a.sums.size());
  // A transform takes about as long as 150 pairs for each point, and 200,000 to start.
  const bool transforms = dimensions <= 2 && sources * targets > 150 * (sources + targets) + 2e5;
  const detail::Poll poll = SignalPoll();
  double least = HUGE_VAL;
  if (transforms) {
    transform_all(a, dimensions, poll);
    least = kLeastTrusted * std::accumulate(a.weights.begin(), a.weights.end(), 0.0);
  }
  std::optional<Cloud> cloud;
  for (std::size_t j = 0; j < a.sums.size(); ++j) {
    if (a.sums[j] < least) {
      if (!cloud) {
        cloud = cloud_of(a);
      }
      if (j % 64 == 0 || a.sources.size() > 1000) {
        poll();
      }
      const double* target = &a.targets[j * dimensions];
      const auto [sum, shift] =
          transforms ? cloud->sum_of_near({target[0], dimensions == 2 ? target[1] : 0})
                     : cloud->sum_of_all(target);
      a.sums[j] = sum;
      a.shifts[j] = shift;
    }
  }
}

// From sums e^(-shifts / 2) to the density or its logarithm, in `sums`.
void normalize(const DensityArrays& a, std::span<const double> widths, bool as_logs) {
  using detail::for_double::exp;
  using detail::for_double::log;
  double log_volume = 0;
  for (const double width : widths) {
    log_volume += log.value(width * std::sqrt(2 * std::numbers::pi));
  }
  // The scale comes in two halves, so that only a result can leave the range.
  for (double& shift : a.shifts) {
    shift = (shift / 2 + log_volume) / -2;
  }
  if (as_logs) {
    log.array(a.sums.data(), a.sums.data(), a.sums.size());
  } else {
    exp.array(a.shifts.data(), a.shifts.data(), a.shifts.size());
  }
  for (std::size_t j = 0; j < a.sums.size(); ++j) {
    a.sums[j] = as_logs ? a.sums[j] + 2 * a.shifts[j] : a.sums[j] * a.shifts[j] * a.shifts[j];
  }
}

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
  std::vector<double> shifts(elements_of(sums).size());
  const DensityArrays arrays = {elements_of(sources), elements_of(weights), elements_of(targets),
                                elements_of(sums), shifts};
  without_gil([&] {
    detail::rounding_to_nearest([&] {
      find_density(arrays);
      normalize(arrays, elements_of(widths), as_logs != 0);
    });
  });
  return sums;
}

}  // namespace

PyMethodDef density_methods[] = {method<density>("density"), {}};

}  // namespace expsum::python
