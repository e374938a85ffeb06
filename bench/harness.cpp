#include "bench/harness.h"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <map>
#include <memory>
#include <utility>

#include "bench/probe.h"

namespace expsum::bench {
namespace {

// A turn is long enough for the clock, and short enough for a round to see one state of the
// machine.
constexpr double kTurnNanoseconds = 100'000;

// The arrays of a workload, which start on a page.
template <class T>
class Arrays {
 public:
  explicit Arrays(const Workload<T>& work)
      : x_(allocate(work.length * (work.second ? 2 : 1), work.misalignment)),
        y_(allocate(work.length * work.results, 2 * work.misalignment)),
        in_place_(work.in_place) {
    fill(x_.first(work.length), work.pattern);
    if (work.second) {
      fill(x_.last(work.length), work.second);
    }
    std::fill(y_.begin(), y_.end(), T{0});  // Takes the page faults.
  }

  // In nanoseconds.
  [[nodiscard]] double time(const ArrayCall<T>& call, int repeats) const {
    const auto start = std::chrono::steady_clock::now();
    for (int i = 0; i < repeats; ++i) {
      if (in_place_) {  // The copy is timed too: results are not valid input.
        std::copy(x_.begin(), x_.end(), y_.begin());
      }
      call(in_place_ ? y_ : x_, y_);
    }
    return std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start)
               .count() /
           repeats;
  }

 private:
  std::span<T> allocate(std::size_t count, std::size_t offset) {
    constexpr std::size_t kPage = 4096;
    void* block = std::aligned_alloc(kPage, ((count + offset) * sizeof(T) / kPage + 1) * kPage);
    if (block == nullptr) {
      throw std::bad_alloc();
    }
    blocks_.emplace_back(block, std::free);
    return {static_cast<T*>(block) + offset, count};
  }

  static void fill(std::span<T> values, const Pattern<T>& make) {
    const std::vector<T> pattern = make(std::min(values.size(), kPatternLength));
    for (std::size_t i = 0; i < values.size(); i += pattern.size()) {
      std::copy_n(pattern.begin(), std::min(pattern.size(), values.size() - i), &values[i]);
    }
  }

  std::vector<std::shared_ptr<void>> blocks_;
  std::span<T> x_;
  std::span<T> y_;
  bool in_place_;
};

// A long array averages over the machine's moods by itself, and fits no cache.
constexpr std::size_t kLongLength = 1'000'000;

// SVML leaves the upper halves of the registers in use, which slows all SSE code that follows.
void clear_upper_halves() {
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx")) {
    asm volatile("vzeroupper");
  }
#endif
}

template <class T>
class Turn {
 public:
  Turn(const ArrayCall<T>& call, const Arrays<T>& arrays, std::size_t length)
      : call_(call), arrays_(arrays), length_(length) {
    const double once = std::min(arrays.time(call, 1), arrays.time(call, 1));
    repeats_ = 1 + static_cast<int>(kTurnNanoseconds / std::max(once, 1.0));
  }

  // The nanoseconds for one element.
  [[nodiscard]] double take() const {
    clear_upper_halves();
    if (length_ < kLongLength) {  // Brings its code and tables into the caches.
      static_cast<void>(arrays_.time(call_, 1));
    }
    return arrays_.time(call_, repeats_) / static_cast<double>(length_);
  }

 private:
  const ArrayCall<T>& call_;
  const Arrays<T>& arrays_;
  std::size_t length_;
  int repeats_;
};

double median(std::vector<double> values) {
  const auto middle = values.begin() + std::ssize(values) / 2;
  std::nth_element(values.begin(), middle, values.end());
  return *middle;
}

template <class T>
void time_pair(benchmark::State& state, const Workload<T>& work, const Contender<T>& first,
               const Contender<T>& contender) {
  const Arrays<T> arrays(first.work.value_or(work));
  const auto own_arrays = contender.work ? std::make_unique<Arrays<T>>(*contender.work) : nullptr;
  const Turn<T> reference(first.call, arrays, work.length);
  const Turn<T> turn(contender.call, own_arrays ? *own_arrays : arrays, work.length);
  std::vector<double> times;
  std::vector<double> ratios;
  std::map<Core, std::vector<double>> ratios_by_core;
  Core core = probe_core();
  for ([[maybe_unused]] const auto round : state) {
    // Whoever goes second can inherit the state of the core from the other, so they alternate.
    const bool is_alone = &contender == &first;
    const bool leads = times.size() % 2 == 1;
    const double before = is_alone || leads ? 0 : reference.take();
    times.push_back(turn.take());
    ratios.push_back(is_alone ? 1 : times.back() / (leads ? reference.take() : before));
    const Core earlier = std::exchange(core, probe_core());
    ratios_by_core[core == earlier ? core : Core::kChanging].push_back(ratios.back());
    state.SetIterationTime(times.back() * static_cast<double>(work.length) * 1e-9);
  }
  state.counters["ns"] = median(times);
  state.counters["best_ns"] = *std::min_element(times.begin(), times.end());
  state.counters["cycles"] = median(times) / nanoseconds_per_cycle();
  state.counters["ratio"] = median(ratios);
  for (const auto& [name, kind] :
       {std::pair("quiet", Core::kQuiet), std::pair("busy", Core::kBusy)}) {
    const std::vector<double>& found = ratios_by_core[kind];
    state.counters[name] = found.size() >= 3 ? median(found) : 0;
  }
  if (work.error) {  // JSON has no infinity.
    state.counters["ulp"] = std::min(work.error(contender.call), 1e300);
  }
}

}  // namespace

template <class T>
void Harness::compare(const Workload<T>& work, const std::vector<Contender<T>>& contenders) const {
  const std::string name = work.group + "/" + work.function + "/" +
                           std::string(accuracy::kTypeName<T>) + "/" + work.input + "/" +
                           std::to_string(work.length) + "/";
  const auto all = std::make_shared<const std::vector<Contender<T>>>(contenders);
  for (const Contender<T>& contender : *all) {
    const auto run = [work, all, &contender](benchmark::State& state) {
      time_pair(state, work, all->front(), contender);
    };
    benchmark::RegisterBenchmark((name + contender.name).c_str(), run)
        ->Iterations(work.length < kLongLength ? rounds_ : std::min(rounds_, 5))
        ->UseManualTime();
  }
}

template void Harness::compare(const Workload<double>&,
                               const std::vector<Contender<double>>&) const;
template void Harness::compare(const Workload<float>&, const std::vector<Contender<float>>&) const;

}  // namespace expsum::bench
