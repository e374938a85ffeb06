// Registers one timed case. Names are group/function/type/input/length/contender.
#pragma once

#include <benchmark/benchmark.h>

#include <algorithm>
#include <cstdlib>
#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "bench/peers.h"
#include "tools/accuracy/sample.h"

namespace expsum::bench {

inline constexpr std::size_t kHeadlineLength = 2048;

// Longer inputs repeat a pattern of this length, which is more than a branch predictor learns.
inline constexpr std::size_t kPatternLength = 1 << 16;

template <class T>
struct Workload {
  std::string group;
  std::string function;
  std::string input;
  std::size_t length;
  std::function<std::vector<T>(std::size_t count)> make_pattern;
  std::size_t misalignment = 0;  // In elements.
  bool in_place = false;
};

template <class T>
auto uniform_pattern(accuracy::Range range) {
  return [range](std::size_t count) {
    accuracy::Random random(1);
    return accuracy::uniform_inputs<T>(range, count, random);
  };
}

// Typical input, with one element in `period` replaced by one of `values`.
template <class T>
auto mixed_pattern(accuracy::Range range, std::vector<T> values, int period) {
  return [=](std::size_t count) {
    accuracy::Random random(2);
    std::vector<T> pattern = uniform_pattern<T>(range)(count);
    for (T& x : pattern) {
      x = random.below(period) == 0 ? values[random.bits() % values.size()] : x;
    }
    return pattern;
  };
}

// Page-aligned memory that every case shares, so that all see the same addresses.
inline void* arena(std::size_t which) {
  constexpr std::size_t kBytes = std::size_t{800} << 20;  // Touched only as far as it is used.
  static void* const kArenas[] = {std::aligned_alloc(4096, kBytes),
                                  std::aligned_alloc(4096, kBytes)};
  if (kArenas[which] == nullptr) {
    throw std::bad_alloc();
  }
  return kArenas[which];
}

template <class T>
void run_case(benchmark::State& state, const Workload<T>& work, const ArrayCall<T>& call) {
  const std::span<T> x(static_cast<T*>(arena(0)) + work.misalignment, work.length);
  const std::span<T> y(static_cast<T*>(arena(1)) + 2 * work.misalignment, work.length);
  const std::vector<T> pattern = work.make_pattern(std::min(work.length, kPatternLength));
  for (std::size_t i = 0; i < x.size(); i += pattern.size()) {
    std::copy_n(pattern.begin(), std::min(pattern.size(), x.size() - i), &x[i]);
  }
  for (std::size_t i = 0; i < y.size(); i += 4096 / sizeof(T)) {
    y[i] = 0;  // Takes the page faults.
  }
  for ([[maybe_unused]] auto iteration : state) {
    if (work.in_place) {  // The copy is timed too: results are not valid input.
      std::copy(x.begin(), x.end(), y.begin());
    }
    call(work.in_place ? y : x, y);
    benchmark::ClobberMemory();
  }
  state.SetItemsProcessed(state.iterations() * static_cast<std::int64_t>(work.length));
}

// measure_error gives the "ulp" column, and is called once at most.
template <class T>
void add_case(const Workload<T>& work, const std::string& contender, const ArrayCall<T>& call,
              const std::function<double()>& measure_error = {}) {
  const std::string name = work.group + "/" + work.function + "/" +
                           std::string(accuracy::kTypeName<T>) + "/" + work.input + "/" +
                           std::to_string(work.length) + "/" + contender;
  const auto error = std::make_shared<std::optional<double>>();
  benchmark::RegisterBenchmark(name.c_str(), [=](benchmark::State& state) {
    run_case(state, work, call);
    if (measure_error) {
      *error = *error ? **error : measure_error();
      state.counters["ulp"] = **error;
    }
  })->UseRealTime();
}

void add_function_cases();
void add_sum_cases();
void add_symbol_cases();

}  // namespace expsum::bench
