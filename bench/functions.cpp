// The cases for the functions: beside every peer, on every kind of input, and at every length.

#include <cmath>
#include <cstring>
#include <expsum/functions.hpp>
#include <limits>

#include "bench/harness.h"
#include "tools/accuracy/measure.h"

namespace expsum::bench {
namespace {

using accuracy::Function;
using accuracy::Range;

template <class T>
std::vector<Peer<T>> contenders_for(const Function<T>& function,
                                    const std::vector<Peer<T>>& peers) {
  std::vector<Peer<T>> contenders = {{function.name, "expsum", function.array}};
  std::copy_if(peers.begin(), peers.end(), std::back_inserter(contenders),
               [&](const Peer<T>& peer) { return peer.function == function.name; });
  return contenders;
}

template <class T>
std::vector<Workload<T>> input_classes(const Function<T>& function) {
  using Limits = std::numeric_limits<T>;
  const Range range = function.landscape.typical;
  const double width = range.upper - range.lower;
  const auto sorted = [range](std::size_t count) {
    std::vector<T> pattern = uniform_pattern<T>(range)(count);
    std::sort(pattern.begin(), pattern.end());
    return pattern;
  };
  const auto named = [&](const char* input, auto pattern, std::size_t misalignment = 0,
                         bool in_place = false) {
    return Workload<T>{"input", function.name, input,   kHeadlineLength,
                       pattern, misalignment,  in_place};
  };
  const std::vector<T> specials = accuracy::special_inputs<T>();
  return {
      named("random", uniform_pattern<T>(range)),
      named("sorted", sorted),
      named("narrow", uniform_pattern<T>({range.lower + 0.55 * width, range.lower + 0.56 * width})),
      named("tail", uniform_pattern<T>(function.landscape.tail)),
      named("huge", mixed_pattern<T>(range, {T{1e30}, T{-1e30}, Limits::max()}, 1)),
      named("subnormal", uniform_pattern<T>({0, Limits::min()})),
      named("nan", mixed_pattern<T>(range, {Limits::quiet_NaN()}, 1)),
      named("special", mixed_pattern<T>(range, specials, 1)),
      named("mixed", mixed_pattern<T>(range, specials, 30)),
      named("unaligned", uniform_pattern<T>(range), 1),
      named("in-place", uniform_pattern<T>(range), 0, true)};
}

bool is_main_contender(const std::string& name) {
  return name == "expsum" || name == "sleef" || name == "libmvec";
}

template <class T>
void add_length_cases(const Function<T>& function, const std::vector<Peer<T>>& contenders) {
  const ArrayCall<T> copy = [](auto x, auto y) { std::memcpy(y.data(), x.data(), x.size_bytes()); };
  for (const std::size_t length :
       {1, 2, 4, 8, 16, 32, 100, 1000, 10'000, 100'000, 1'000'000, 10'000'000, 100'000'000}) {
    const Workload<T> work{length < 1'000'000 ? "length" : "memory", function.name, "random",
                           length, uniform_pattern<T>(function.landscape.typical)};
    for (const Peer<T>& peer : contenders) {
      if (peer.name == "expsum" || (function.name == "erf" && is_main_contender(peer.name))) {
        add_case(work, peer.name, peer.call);
      }
    }
    if (function.name == "erf") {
      add_case(work, "memcpy", copy);
    }
  }
}

template <class T>
void add_cases() {
  const std::vector<Peer<T>> peers = function_peers<T>();
  for (const Function<T>& function : accuracy::catalog<T>()) {
    const std::vector<Peer<T>> contenders = contenders_for(function, peers);
    const auto pattern = uniform_pattern<T>(function.landscape.typical);
    for (const Peer<T>& peer : contenders) {
      add_case<T>(
          {"headline", function.name, "random", kHeadlineLength, pattern}, peer.name, peer.call,
          [=] { return accuracy::worst_among(function, peer.call, pattern(kPatternLength)).ulps; });
      for (const Workload<T>& work : input_classes(function)) {
        if (is_main_contender(peer.name)) {
          add_case(work, peer.name, peer.call);
        }
      }
    }
    add_length_cases(function, contenders);
  }

  // One call for each value.
  const Workload<T> work{"value", "erf", "random", kHeadlineLength,
                         uniform_pattern<T>(accuracy::find_function<T>("erf").landscape.typical)};
  add_case<T>(work, "expsum", [](auto x, auto y) {
    std::transform(x.begin(), x.end(), y.begin(), [](T value) { return expsum::erf(value); });
  });
  add_case<T>(work, "libm", [](auto x, auto y) {
    std::transform(x.begin(), x.end(), y.begin(), [](T value) { return std::erf(value); });
  });
}

}  // namespace

void add_function_cases() {
  add_cases<double>();
  add_cases<float>();
}

}  // namespace expsum::bench
