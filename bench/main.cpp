// The benchmarks for one target.

#include <benchmark/benchmark.h>

#include <charconv>
#include <cstdio>
#include <expsum/runtime.hpp>
#include <stdexcept>

#include "bench/harness.h"
#include "tools/accuracy/measure.h"

namespace {

using namespace expsum;

constexpr const char* kUsage =
    "usage: expsum_bench_TARGET [REGEX [ROUNDS]] [--benchmark_OPTION...]\n"
    "         times each group/function/type/input/length/contender that matches, or all\n"
    "       expsum_bench_TARGET --errors SAMPLES\n"
    "         prints the peers' largest errors, as expsum_accuracy does ours\n";

template <class T>
void print_errors(std::uint64_t samples) {
  const std::vector<bench::Peer<T>> peers = bench::function_peers<T>();
  const auto print = [&](const auto& functions) {
    for (const auto& function : functions) {
      for (const bench::Peer<T>& peer : peers) {
        if (peer.function == function.name) {
          std::printf("function=%s type=%s peer=%s ulps=%.4g\n", function.name.c_str(),
                      accuracy::kTypeName<T>.data(), peer.name.c_str(),
                      accuracy::worst_sampled(function, peer.call, {.samples = samples}).ulps);
        }
      }
    }
  };
  print(accuracy::catalog<T>());
  print(accuracy::catalog_of_several<T>());
}

int positive(const std::string& text) {
  int number = 0;
  const char* end = text.data() + text.size();
  if (std::from_chars(text.data(), end, number).ptr != end || number <= 0) {
    throw std::invalid_argument("'" + text + "' is not a positive number");
  }
  return number;
}

// `words` are the arguments that Google Benchmark has left.
void run(const std::vector<std::string>& words) {
  if (words.size() == 2 && words[0] == "--errors") {
    print_errors<double>(positive(words[1]));
    print_errors<float>(positive(words[1]));
    return;
  }
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (i >= 2 || words[i].starts_with("--")) {
      throw std::invalid_argument("'" + words[i] + "' is not one of its arguments");
    }
  }
  const bench::Harness harness(words.size() == 2 ? positive(words[1]) : 31);
  bench::register_functions(harness);
  bench::register_sums(harness);
  bench::register_symbols(harness);
  benchmark::AddCustomContext("target", bench::kTarget);
  for (const auto& [name, version] : bench::peer_versions()) {
    benchmark::AddCustomContext("peer " + name, version);
  }
  if (words.empty()) {
    benchmark::RunSpecifiedBenchmarks();
  } else {
    benchmark::RunSpecifiedBenchmarks(words[0]);
  }
}

}  // namespace

int main(int argc, char** argv) {
  setenv("EXPSUM_TARGET", bench::kTarget, 1);  // NOLINT(concurrency-mt-unsafe)
  if (active_target() != bench::kTarget) {
    return 2;  // The library has said why.
  }
  if (argc > 1 && argv[1] == std::string_view("--help")) {
    std::puts(kUsage);  // Google Benchmark goes on with its options.
  }
  benchmark::Initialize(&argc, argv);
  try {
    run({argv + 1, argv + argc});
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "expsum_bench: %s\n%s", error.what(), kUsage);
    return 1;
  }
}
