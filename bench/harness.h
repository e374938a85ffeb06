// Registers comparisons with Google Benchmark, and times them in pairs.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "bench/peers.h"
#include "tools/accuracy/sample.h"

namespace expsum::bench {

inline constexpr std::size_t kHeadlineLength = 2048;

// Longer inputs repeat a pattern of this length, which is more than a branch predictor learns.
inline constexpr std::size_t kPatternLength = 1 << 16;

template <class T>
using Pattern = std::function<std::vector<T>(std::size_t count)>;

// Its name is group/function/type/input/length.
template <class T>
struct Workload {
  std::string group;
  std::string function;
  std::string input;
  std::size_t length;
  Pattern<T> pattern;
  Pattern<T> second{};  // For a second argument, which follows all first ones.
  std::size_t results = 1;
  std::size_t misalignment = 0;  // In elements.
  bool in_place = false;
  std::function<double(const ArrayCall<T>&)> error{};  // In ULP.
};

template <class T>
Pattern<T> uniform_pattern(accuracy::Range range, std::uint64_t seed = 1) {
  return [=](std::size_t count) {
    accuracy::Random random(seed);
    return accuracy::uniform_inputs<T>(range, count, random);
  };
}

template <class T>
Pattern<T> normal_pattern(double deviation) {
  return [=](std::size_t count) {
    accuracy::Random random(1);
    return accuracy::normal_inputs<T>(deviation, count, random);
  };
}

// Typical input, with one element in `period` replaced by one of `values`.
template <class T>
Pattern<T> mixed_pattern(accuracy::Range range, const std::vector<T>& values, int period) {
  return [=](std::size_t count) {
    accuracy::Random random(2);
    std::vector<T> pattern = uniform_pattern<T>(range)(count);
    for (T& x : pattern) {
      x = random.below(period) == 0 ? values[random.bits() % values.size()] : x;
    }
    return pattern;
  };
}

// One side of a comparison. It has the comparison's workload unless it brings its own.
template <class T>
struct Contender {
  std::string name;
  ArrayCall<T> call;
  std::optional<Workload<T>> work{};
};

class Harness {
 public:
  explicit Harness(int rounds) : rounds_(rounds) {}

  // Registers a benchmark for each contender, named after the workload and it. An iteration is a
  // round, in which it and the first contender each have a turn. The counters are
  //
  //   ns, best_ns   the median and the least time for one element
  //   ratio         the median of its time over that of the first contender in the same round
  //   quiet, busy   the same over the rounds without and with a neighbour on the core; 0 if few
  //   ulp           its largest error, if the workload can tell
  template <class T>
  void compare(const Workload<T>& work, const std::vector<Contender<T>>& contenders) const;

 private:
  int rounds_;
};

void register_functions(const Harness& harness);
void register_sums(const Harness& harness);
void register_symbols(const Harness& harness);

}  // namespace expsum::bench
