#include "tools/accuracy/measure.h"

#include <algorithm>
#include <limits>

#include "kernels/simd/format.h"
#include "tools/accuracy/runs.h"
#include "tools/accuracy/sample.h"
#include "tools/accuracy/suspects.h"

namespace expsum::accuracy {
namespace {

template <class T, class R>
double error_in(T result, R truth, double floor = 0) {
  using Limits = std::numeric_limits<T>;
  if (result == truth) {
    return 0;
  }
  if (std::isnan(result) || std::isnan(truth)) {
    return std::isnan(result) && std::isnan(truth) ? 0 : INFINITY;
  }
  const R beyond = R{kernels::power_of_two<T>(Limits::max_exponent - 1)} * 2;

  const R distance =
      std::abs(std::clamp<R>(result, -beyond, beyond) - std::clamp(truth, -beyond, beyond));
  return static_cast<double>(std::min<R>(distance / ulp_of<T>(truth, floor), 1e300));
}

// Screens inputs with the quick reference, and keeps the worst for MPFR.
template <class T>
class Screen {
 public:
  Screen(const Function<T>& function, const ArrayCall<T>& call, std::optional<Range> range)
      : function_(function), call_(call), range_(range) {}

  void add(std::vector<T> inputs) {
    if (range_) {
      std::erase_if(inputs, [&](T x) { return !(range_->lower <= x && x <= range_->upper); });
    }
    evaluate(inputs);
    for (std::size_t i = 0; i < inputs.size(); ++i) {
      consider(inputs, i, reference(inputs, i));
    }
  }

  // The same for consecutive floats, from a multiple of kRun in their order, and ten times as fast.
  void add_consecutive(const std::vector<T>& inputs) {
    evaluate(inputs);
    for (std::size_t first = 0; first < inputs.size(); first += kRun) {
      if (!is_harmless_run(inputs, first)) {
        for (std::size_t i = first; i < first + kRun; ++i) {
          consider(inputs, i, reference(inputs, i));
        }
      }
    }
  }

  [[nodiscard]] std::vector<Suspect<T>> suspects() const { return kept_.all(); }

  void restart_tally() { worst_ = {}; }

  [[nodiscard]] Worst confirmed() const {
    return kept_.confirmed(
        worst_, [&](const Suspect<T>& at) { return exact_error(function_, at.first, at.result); });
  }

 private:
  using R = typename Function<T>::Reference;

  void evaluate(const std::vector<T>& inputs) {
    results_.resize(inputs.size());
    call_(inputs, results_);
    worst_.count += inputs.size();
    worst_.results.add(results_);
  }

  [[nodiscard]] R reference(const std::vector<T>& inputs, std::size_t i) const {
    return function_.quick({inputs[i], results_[i]});
  }

  void consider(const std::vector<T>& inputs, std::size_t i, R truth) {
    kept_.consider(error_in(results_[i], truth, function_.landscape.floor_at(inputs[i])),
                   {inputs[i], results_[i]});
  }

  // Whether every result of a run is clearly better than those kept.
  [[nodiscard]] bool is_harmless_run(const std::vector<T>& inputs, std::size_t first) const {
    const auto at = [&](int i) { return reference(inputs, first + static_cast<std::size_t>(i)); };
    const T* results = &results_[first];
    if (!std::isfinite(results[0])) {
      return is_rightly_not_finite(results, at);
    }
    const Parabola parabola(at, function_.landscape.floor_at(inputs[first]));
    const double threshold = kept_.threshold();
    int suspects = 0;
    for (int i = 0; i < kRun; ++i) {
      suspects += parabola.is_within(threshold, results[i], i) ? 0 : 1;
    }
    return suspects == 0 && parabola.is_confirmed();
  }

  const Function<T>& function_;
  const ArrayCall<T>& call_;
  std::optional<Range> range_;
  std::vector<T> results_;
  Suspects<T> kept_;
  Worst worst_;
};

}  // namespace

template <class T>
double ulp_error(T result, long double truth, double floor) {
  return error_in(result, truth, floor);
}

// Without long double, which may be no wider than T.
template <class T>
double exact_ulp_error(T result, const Big& truth, double floor) {
  using Limits = std::numeric_limits<T>;
  const double nearest = truth.to_double();
  if (std::isnan(result) || std::isnan(nearest)) {
    return std::isnan(result) && std::isnan(nearest) ? 0 : INFINITY;
  }
  const Big beyond = Big(kernels::power_of_two<T>(Limits::max_exponent - 1)) * 2;
  const auto limited = [&](const Big& a) {
    return a > beyond ? beyond : -beyond > a ? -beyond : a;
  };
  const double size =
      Big(std::abs(nearest)) > abs(truth) ? std::nextafter(std::abs(nearest), 0) : nearest;
  return std::min((abs(limited(result) - limited(truth)) / ulp_of<T>(size, floor)).to_double(),
                  1e300);
}

template <class T>
double exact_error(const Function<T>& function, T x, T result) {
  return exact_ulp_error(result, function.exact(x), function.landscape.floor_at(x));
}

template <class T>
Worst worst_among(const Function<T>& function, const ArrayCall<T>& call,
                  const std::vector<T>& inputs) {
  Screen<T> screen(function, call, std::nullopt);
  screen.add(inputs);
  return screen.confirmed();
}

template <class T>
Worst worst_sampled(const Function<T>& function, const ArrayCall<T>& call, const Search& search) {
  Random random(search.seed);
  Screen<T> screen(function, call, search.range);
  screen.add(structured_inputs<T>(function.landscape, random));
  for (std::uint64_t done = 0; done < search.samples; done += kBatch) {
    const std::size_t count = std::min<std::uint64_t>(kBatch, search.samples - done);
    screen.add(search.range ? uniform_inputs<T>(*search.range, count, random)
                            : random_inputs<T>(function.landscape, count, random));
  }

  for (int round = 0; round < kClimbs; ++round) {
    for (const Suspect<T>& suspect : screen.suspects()) {
      screen.add(around(suspect.first, search, random));
    }
  }
  return screen.confirmed();
}

Worst worst_exhaustive(const Function<float>& function, const ArrayCall<float>& call,
                       std::optional<Range> range) {
  Screen<float> screen(function, call, range);
  // A first sample sets a high bar, so that most runs pass at a glance.
  Random random(1);
  screen.add(random_inputs<float>(function.landscape, 100'000, random));
  screen.restart_tally();
  for_all_floats([&](const std::vector<float>& inputs) {
    range ? screen.add(inputs) : screen.add_consecutive(inputs);
  });
  return screen.confirmed();
}

Hash hash_exhaustive(const ArrayCall<float>& call) {
  Hash hash;
  std::vector<float> results(kBatch);
  for_all_floats([&](const std::vector<float>& inputs) {
    call(inputs, results);
    hash.add(results);
  });
  return hash;
}

#define EXPSUM_INSTANTIATE(T)                                                                 \
  template double ulp_error(T, long double, double);                                          \
  template double exact_ulp_error(T, const Big&, double);                                     \
  template double exact_error(const Function<T>&, T, T);                                      \
  template Worst worst_among(const Function<T>&, const ArrayCall<T>&, const std::vector<T>&); \
  template Worst worst_sampled(const Function<T>&, const ArrayCall<T>&, const Search&);
EXPSUM_INSTANTIATE(double)
EXPSUM_INSTANTIATE(float)
#undef EXPSUM_INSTANTIATE

}  // namespace expsum::accuracy
