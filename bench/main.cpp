// The benchmarks for one target. They print CSV, after a line for each peer's version.

#include <cstdio>
#include <expsum/runtime.hpp>
#include <stdexcept>

#include "bench/harness.h"
#include "tools/accuracy/measure.h"

namespace {

using namespace expsum;

constexpr const char* kUsage =
    "usage: expsum_bench_TARGET REGEX [ROUNDS]   times each group/function/type/input/length that "
    "matches\n"
    "       expsum_bench_TARGET --errors SAMPLES the peers' largest errors, as by "
    "expsum_accuracy\n";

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
  print(accuracy::binary_catalog<T>());
}

int positive(const std::string& text) {
  if (!std::regex_match(text, std::regex("[1-9][0-9]{0,8}"))) {
    throw std::invalid_argument("'" + text + "' is not a positive number");
  }
  return std::stoi(text);
}

void run(const std::vector<std::string>& words) {
  if (words.size() == 2 && words[0] == "--errors") {
    print_errors<double>(positive(words[1]));
    print_errors<float>(positive(words[1]));
    return;
  }
  if (words.empty() || words.size() > 2 || words[0].starts_with("-")) {
    throw std::invalid_argument("these are not its arguments");
  }
  const bench::Harness harness(words[0], words.size() == 2 ? positive(words[1]) : 31);
  for (const auto& [name, version] : bench::peer_versions()) {
    std::printf("# %s %s\n", name.c_str(), version.c_str());
  }
  bench::Harness::print_heading();
  bench::time_functions(harness);
  bench::time_sums(harness);
  bench::time_symbols(harness);
}

}  // namespace

int main(int argc, char** argv) {
  setenv("EXPSUM_TARGET", bench::kTarget, 1);  // NOLINT(concurrency-mt-unsafe)
  if (active_target() != bench::kTarget) {
    return 2;  // The library has said why.
  }
  try {
    run({argv + 1, argv + argc});
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "expsum_bench: %s\n%s", error.what(), kUsage);
    return 1;
  }
}
