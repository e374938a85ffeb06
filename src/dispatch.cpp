// Processor features are read through the compiler's runtime, not through Highway's library. That
// takes milliseconds to load, and its answer depends on a mask that belongs to the host program.

#include "src/dispatch.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <expsum/runtime.hpp>

namespace expsum::detail {
namespace {

bool always() { return true; }

#ifdef __x86_64__
// What Highway compiles its targets for, less AES, CLMUL and F16C, which no kernel uses.
bool has_avx2() {
  __builtin_cpu_init();
  return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
         __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2");
}

bool has_avx512() {
  return has_avx2() && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512vl") &&
         __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512bw") &&
         __builtin_cpu_supports("avx512cd");
}
#endif

constexpr std::array kTargets = {
#if defined(__x86_64__)
    Target{"avx512", has_avx512, &avx512::kFunctions, &avx512::kSums},
    Target{"avx2", has_avx2, &avx2::kFunctions, &avx2::kSums},
#elif defined(__aarch64__)
    Target{"neon", always, &neon::kFunctions, &neon::kSums},
#endif
    Target{"scalar", always, &scalar::kFunctions, &scalar::kSums},
};

constexpr auto kNames = [] {
  std::array<std::string_view, kTargets.size()> names;
  std::transform(kTargets.begin(), kTargets.end(), names.begin(), [](auto t) { return t.name; });
  return names;
}();

// A processor that runs a target runs all later ones.
std::size_t best_index() {
  std::size_t index = 0;
  while (!kTargets[index].is_supported()) {
    ++index;
  }
  return index;
}

bool spells(std::string_view text, std::string_view lower_case) {
  const auto same = [](char a, char b) { return (a >= 'A' && a <= 'Z' ? a - 'A' + 'a' : a) == b; };
  return std::equal(text.begin(), text.end(), lower_case.begin(), lower_case.end(), same);
}

const Target& read_environment() {
  const std::span supported = std::span(kTargets).subspan(best_index());
  const char* variable = std::getenv("EXPSUM_TARGET");  // NOLINT(concurrency-mt-unsafe)
  const std::string_view wanted = variable != nullptr ? variable : "";
  for (const Target& candidate : supported) {
    if (wanted.empty() || spells(wanted, candidate.name)) {
      return candidate;
    }
  }
  const std::string_view line = wanted.substr(0, wanted.find('\n'));
  std::fprintf(stderr,
               "expsum: EXPSUM_TARGET=%.*s is not a target that this processor runs; using %s\n",
               static_cast<int>(line.size()), line.data(), supported.front().name.data());
  return supported.front();
}

}  // namespace

constinit std::atomic<const Target*> chosen_target = nullptr;

const Target& choose_target() noexcept {
  const int callers_errno = errno;
  static const Target& chosen = read_environment();
  errno = callers_errno;
  chosen_target.store(&chosen, std::memory_order_relaxed);
  return chosen;
}

}  // namespace expsum::detail

namespace expsum {

std::string_view active_target() noexcept { return detail::target().name; }

std::span<const std::string_view> supported_targets() noexcept {
  return std::span(detail::kNames).subspan(detail::best_index());
}

std::string_view version() noexcept { return EXPSUM_VERSION; }

}  // namespace expsum
