// Times contenders on one workload, in rounds in which each has a turn.
#pragma once

#include <functional>
#include <regex>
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
  const Workload<T>* work = nullptr;
};

class Harness {
 public:
  Harness(const std::string& filter, int rounds) : filter_(filter), rounds_(rounds) {}

  static void print_heading();

  // If the filter takes the workload, prints a line for each contender. Its ratio is the median,
  // over the rounds, of its time to that of the first contender in the same round.
  template <class T>
  void compare(const Workload<T>& work, const std::vector<Contender<T>>& contenders) const;

 private:
  std::regex filter_;
  int rounds_;
};

void time_functions(const Harness& harness);
void time_sums(const Harness& harness);
void time_symbols(const Harness& harness);

}  // namespace expsum::bench
