// The part of <expsum/parallel.hpp> that does not depend on the user's OpenMP.

#include <array>
#include <atomic>
#include <expsum/parallel.hpp>

#include "src/checks.h"

#ifndef _WIN32
#include <pthread.h>
#endif
#ifdef __linux__
#include <cerrno>
#include <cstdio>
#include <cstring>
#endif

namespace expsum::detail {
namespace {

enum class Origin { kUnknown, kStarted, kForked };

constinit std::atomic<Origin> origin = Origin::kUnknown;

#ifndef _WIN32
// At load, since the program may use OpenMP and fork before its first call of ours.
[[gnu::constructor]] void watch_for_forks() {
  pthread_atfork(nullptr, nullptr,
                 [] { origin.store(Origin::kForked, std::memory_order_relaxed); });
}
#endif

// For a fork that came before the library was loaded. Linux marks a process that has forked and not
// called exec, in the ninth field of this file. The second is a name, which ends in the last ')'.
Origin origin_by_system() noexcept {
  unsigned flags = 0;
#ifdef __linux__
  const int callers_errno = errno;
  if (std::FILE* file = std::fopen("/proc/self/stat", "re")) {
    std::array<char, 256> line{};
    const bool is_read = std::fread(line.data(), 1, line.size() - 1, file) > 0;
    if (const char* rest = is_read ? std::strrchr(line.data(), ')') : nullptr) {
      std::sscanf(rest, ") %*c %*d %*d %*d %*d %*d %u", &flags);
    }
    std::fclose(file);
  }
  errno = callers_errno;
#endif
  constexpr unsigned kForkedWithoutExec = 0x40;  // PF_FORKNOEXEC
  return (flags & kForkedWithoutExec) != 0 ? Origin::kForked : Origin::kStarted;
}

}  // namespace

bool is_forked_child() noexcept {
  if (origin.load(std::memory_order_relaxed) == Origin::kUnknown) {
    origin.store(origin_by_system(), std::memory_order_relaxed);
  }
  return origin.load(std::memory_order_relaxed) == Origin::kForked;
}

void check_parallel_call(std::span<const std::byte> x, std::span<const std::byte> y,
                         std::size_t element_size, int threads) {
  check_bytes({"parallel"}, x, y, element_size);
  if (threads < 0) {
    refuse("parallel", "threads", "0 or more", threads);
  }
}

void check_parallel_call(std::span<const std::byte> x, std::span<const std::byte> y,
                         std::size_t x_size, std::size_t y_size, int threads) {
  if (x_size != y_size) {
    check_apart({"parallel"}, x, y, x_size, y_size);
  }
  check_parallel_call(x, x_size == y_size ? y : x, x_size, threads);
}

void check_parallel_call(std::span<const std::byte> x, std::span<const std::byte> middle,
                         std::span<const std::byte> last, std::size_t element_size, int threads,
                         bool has_two_results) {
  if (has_two_results) {
    check_bytes({"parallel", "x", "sines"}, x, middle, element_size);
    check_bytes({"parallel", "x", "cosines"}, x, last, element_size);
    check_bytes({"parallel", "sines", "cosines", false}, middle, last, element_size);
  } else {
    check_bytes({"parallel", "x", "out"}, x, last, element_size);
    check_bytes({"parallel", "y", "out"}, middle, last, element_size);
  }
  check_parallel_call(x, x, element_size, threads);
}

}  // namespace expsum::detail
