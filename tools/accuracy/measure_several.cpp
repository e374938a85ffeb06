// The search of measure.h, for functions of several arguments.

#include <stdexcept>

#include "tools/accuracy/measure.h"
#include "tools/accuracy/suspects.h"

namespace expsum::accuracy {
namespace {

// From ULP to the unit of the bound.
template <class T>
double in_unit(Unit unit, double ulps, double truth, double floor) {
  using Limits = std::numeric_limits<T>;
  if (unit == Unit::kUlp || std::isnan(truth)) {
    return ulps;
  }
  const double size =
      std::clamp<double>(std::abs(truth), std::max<double>(floor, Limits::min()), Limits::max());
  return ulps * (ulp_of<T>(truth, floor) / size);
}

template <class T>
struct SpaceScreen {
  const FunctionOfSeveral<T>& function;
  const ArrayCall<T>& call;
  Suspects<T> kept{};
  Worst tally{};

  void add(const std::vector<T>& points) {
    std::vector<T> results(points.size() / function.arguments());
    call(points, results);
    tally.count += results.size();
    tally.results.add(results);
    for (std::size_t i = 0; i < results.size(); ++i) {
      const Suspect<T> at{points[i], results[i], function.point(points, i)};
      kept.consider(function.quick ? by_quick(at) : by_exact(at), at);
    }
  }

  [[nodiscard]] double by_quick(const Suspect<T>& at) const {
    const auto truth = function.quick(at.point);
    const double floor = function.floor(at.point);
    return in_unit<T>(function.bound.unit, ulp_error(at.result, truth, floor),
                      static_cast<double>(truth), floor);
  }

  [[nodiscard]] double by_exact(const Suspect<T>& at) const {
    return exact_error<T>(function, at.point, at.result);
  }

  [[nodiscard]] Worst confirmed() const {
    return kept.confirmed(tally, [&](const Suspect<T>& at) { return by_exact(at); });
  }
};

}  // namespace

template <class T>
double exact_error(const FunctionOfSeveral<T>& function, std::span<const T> point, T result) {
  if (!function.exact) {
    throw std::invalid_argument(function.name +
                                " needs Arb for its reference, and this build lacks it");
  }
  const Big truth = function.exact(point, result);
  const double floor = function.floor(point);
  const Unit unit = function.bound.unit;
  return in_unit<T>(unit, exact_ulp_error(result, truth, floor), truth.to_double(), floor) /
         (unit == Unit::kUlp ? 1 : function.slack(point));
}

template <class T>
Worst worst_among(const FunctionOfSeveral<T>& function, const ArrayCall<T>& call,
                  const std::vector<T>& inputs) {
  SpaceScreen<T> screen{function, call};
  screen.add(inputs);
  return screen.confirmed();
}

template <class T>
Worst worst_sampled(const FunctionOfSeveral<T>& function, const ArrayCall<T>& call,
                    const Search& search) {
  Random random(search.seed);
  SpaceScreen<T> screen{function, call};
  // Without a quick reference, a point takes some hundred times as long.
  const Search wanted = {.samples = search.samples / (function.quick ? 1 : 200)};
  screen.add(special_points<T>(function.arguments()));
  for (std::uint64_t done = 0; done < wanted.samples; done += kBatch) {
    screen.add(random_points<T>(function.space,
                                std::min<std::uint64_t>(kBatch, wanted.samples - done), random));
  }
  for (int round = 0; round < (function.quick ? kClimbs : 2); ++round) {
    for (const Suspect<T>& suspect : screen.kept.all()) {
      std::vector<T> points;
      for (const T argument : suspect.point) {
        const std::vector<T> nearby = around(argument, wanted, random);
        points.insert(points.end(), nearby.begin(), nearby.end());
      }
      screen.add(points);
    }
  }
  return screen.confirmed();
}

#define EXPSUM_INSTANTIATE(T)                                                      \
  template double exact_error(const FunctionOfSeveral<T>&, std::span<const T>, T); \
  template Worst worst_among(const FunctionOfSeveral<T>&, const ArrayCall<T>&,     \
                             const std::vector<T>&);                               \
  template Worst worst_sampled(const FunctionOfSeveral<T>&, const ArrayCall<T>&, const Search&);
EXPSUM_INSTANTIATE(double)
EXPSUM_INSTANTIATE(float)
#undef EXPSUM_INSTANTIATE

}  // namespace expsum::accuracy
