// The search of measure.h, for functions of two arguments.

#include "tools/accuracy/measure.h"
#include "tools/accuracy/suspects.h"

namespace expsum::accuracy {
namespace {

template <class T>
struct PlaneScreen {
  const BinaryFunction<T>& function;
  const ArrayCall<T>& call;
  Suspects<T> kept{};
  Worst tally{};

  void add(const std::vector<T>& points) {
    const std::size_t count = points.size() / 2;
    std::vector<T> results(count);
    call(points, results);
    tally.count += count;
    tally.results.add(results);
    for (std::size_t i = 0; i < count; ++i) {
      const Suspect<T> at{points[i], points[count + i], results[i]};
      kept.consider(ulp_error(at.result, function.quick(at.first, at.second), function.plane.floor),
                    at);
    }
  }

  [[nodiscard]] Worst confirmed() const {
    return kept.confirmed(tally, [&](const Suspect<T>& at) {
      return exact_ulp_error(at.result, function.exact(at.first, at.second), function.plane.floor);
    });
  }
};

}  // namespace

template <class T>
Worst worst_among(const BinaryFunction<T>& function, const ArrayCall<T>& call,
                  const std::vector<T>& inputs) {
  PlaneScreen<T> screen{function, call};
  screen.add(inputs);
  return screen.confirmed();
}

template <class T>
Worst worst_sampled(const BinaryFunction<T>& function, const ArrayCall<T>& call,
                    const Search& search) {
  Random random(search.seed);
  PlaneScreen<T> screen{function, call};
  screen.add(special_points<T>());
  for (std::uint64_t done = 0; done < search.samples; done += kBatch) {
    screen.add(random_points<T>(function.plane,
                                std::min<std::uint64_t>(kBatch, search.samples - done), random));
  }
  for (int round = 0; round < kClimbs; ++round) {
    for (const Suspect<T>& suspect : screen.kept.all()) {
      std::vector<T> points = around(suspect.first, search, random);
      const std::vector<T> seconds = around(suspect.second, search, random);
      points.insert(points.end(), seconds.begin(), seconds.end());
      screen.add(points);
    }
  }
  return screen.confirmed();
}

template Worst worst_among(const BinaryFunction<double>&, const ArrayCall<double>&,
                           const std::vector<double>&);
template Worst worst_among(const BinaryFunction<float>&, const ArrayCall<float>&,
                           const std::vector<float>&);
template Worst worst_sampled(const BinaryFunction<double>&, const ArrayCall<double>&,
                             const Search&);
template Worst worst_sampled(const BinaryFunction<float>&, const ArrayCall<float>&, const Search&);

}  // namespace expsum::accuracy
