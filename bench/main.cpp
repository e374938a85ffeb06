// Google Benchmark's main for one target, plus `--errors SAMPLES`, which prints the peers' largest
// errors on the inputs that expsum_accuracy uses.

#include <cstdio>
#include <expsum/runtime.hpp>

#include "bench/harness.h"
#include "tools/accuracy/measure.h"

namespace {

using namespace expsum;

template <class T>
void print_errors(std::uint64_t samples) {
  for (const bench::Peer<T>& peer : bench::function_peers<T>()) {
    const auto function = accuracy::find_function<T>(peer.function);
    const accuracy::Worst worst =
        accuracy::worst_sampled(function, peer.call, {.samples = samples});
    std::printf("function=%s type=%s peer=%s ulps=%.4g at=%a\n", peer.function.c_str(),
                accuracy::kTypeName<T>.data(), peer.name.c_str(), worst.ulps, worst.input);
  }
}

int run(int argc, char** argv) {
  if (argc == 3 && std::string_view(argv[1]) == "--errors") {
    print_errors<double>(std::stoull(argv[2]));
    print_errors<float>(std::stoull(argv[2]));
    return 0;
  }
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) {
    return 2;
  }
  for (const auto& [name, version] : bench::peer_versions()) {
    benchmark::AddCustomContext("peer:" + name, version);
  }
  bench::add_function_cases();
  bench::add_sum_cases();
  bench::add_symbol_cases();
  benchmark::RunSpecifiedBenchmarks();
  benchmark::Shutdown();
  return 0;
}

}  // namespace

int main(int argc, char** argv) {
  setenv("EXPSUM_TARGET", bench::kTarget, 1);  // NOLINT(concurrency-mt-unsafe)
  if (active_target() != bench::kTarget) {
    return 2;  // The library has said why.
  }
  try {
    return run(argc, argv);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "expsum_bench: %s\n", error.what());
    return 1;
  }
}
