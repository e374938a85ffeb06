// The part of <expsum/parallel.hpp> that does not depend on the user's OpenMP.

#include <atomic>
#include <expsum/parallel.hpp>

#include "src/checks.h"

#ifndef _WIN32
#include <pthread.h>
#endif

namespace expsum::detail {
namespace {

constinit std::atomic<bool> forked = false;

#ifndef _WIN32
// At load, since the program may use OpenMP and fork before its first call of ours.
[[gnu::constructor]] void watch_for_forks() {
  pthread_atfork(nullptr, nullptr, [] { forked.store(true, std::memory_order_relaxed); });
}
#endif

}  // namespace

bool is_forked_child() noexcept { return forked.load(std::memory_order_relaxed); }

void check_parallel_call(std::span<const std::byte> x, std::span<const std::byte> y,
                         std::size_t element_size, int threads) {
  check_bytes({"parallel"}, x, y, element_size);
  if (threads < 0) {
    refuse("parallel", "threads", "0 or more", threads);
  }
}

void check_parallel_call(std::span<const std::byte> x, std::span<const std::byte> middle,
                         std::span<const std::byte> last, std::size_t element_size, int threads,
                         bool has_two_results) {
  if (has_two_results) {
    const auto operands = two_result_operands("parallel");
    check_bytes(operands[0], x, middle, element_size);
    check_bytes(operands[1], x, last, element_size);
    check_bytes(operands[2], middle, last, element_size);
  } else {
    const auto operands = binary_operands("parallel");
    check_bytes(operands[0], x, last, element_size);
    check_bytes(operands[1], middle, last, element_size);
  }
  check_parallel_call(x, x, element_size, threads);
}

}  // namespace expsum::detail
