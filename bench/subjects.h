// Every real function as a call on one input and one output array.
#pragma once

#include "bench/harness.h"
#include "tools/accuracy/measure.h"

namespace expsum::bench {

template <class T>
struct Subject {
  Workload<T> headline;
  ArrayCall<T> call;
  accuracy::Range typical;  // Of the first argument.
  accuracy::Range tail;
  std::optional<Workload<T>> on_variates{};

  [[nodiscard]] Workload<T> work(const char* group, const std::string& input,
                                 std::size_t length = kHeadlineLength) const {
    return {group,           headline.function, input, length, headline.pattern,
            headline.second, headline.results};
  }
};

template <class T>
std::vector<Subject<T>> function_subjects() {
  constexpr std::size_t kMeasured = 16'384;
  std::vector<Subject<T>> subjects;
  const auto add = [&](const std::string& name, const ArrayCall<T>& call, accuracy::Range typical,
                       accuracy::Range tail) -> Workload<T>& {
    subjects.push_back({{"headline", name, "random", kHeadlineLength, uniform_pattern<T>(typical)},
                        call,
                        typical,
                        tail});
    return subjects.back().headline;
  };
  for (const auto& f : accuracy::catalog<T>()) {
    const auto measure_on = [&](Workload<T>& work) {
      work.error = [f, pattern = work.pattern](const ArrayCall<T>& call) {
        return accuracy::worst_among(f, call, pattern(kMeasured)).ulps;
      };
    };
    measure_on(add(f.name, f.array, f.landscape.typical, f.landscape.tail));
    if (f.landscape.deviation > 0) {
      Workload<T> work = subjects.back().work("variates", "normal");
      work.pattern = normal_pattern<T>(f.landscape.deviation);
      measure_on(work);
      subjects.back().on_variates = work;
    }
  }
  for (const auto& f : accuracy::catalog_of_several<T>()) {
    if (f.arguments() != 2 || f.space.draw) {  // The reports time these from Python.
      continue;
    }
    Workload<T>& work = add(f.name, f.on_points, f.space.typical[0], {0, 1e-30});
    work.second = uniform_pattern<T>(f.space.typical[1], 3);
    work.error = [f, first = work.pattern, second = work.second](const ArrayCall<T>& call) {
      std::vector<T> points = first(kMeasured);
      const std::vector<T> seconds = second(kMeasured);
      points.insert(points.end(), seconds.begin(), seconds.end());
      return accuracy::worst_among(f, call, points).ulps;
    };
  }
  for (const auto& f : accuracy::two_result_catalog<T>()) {
    const accuracy::Landscape landscape = accuracy::find_function<T>(f.parts.first).landscape;
    add(f.name, f.into_halves(), landscape.typical, landscape.tail).results = 2;
  }
  return subjects;
}

}  // namespace expsum::bench
