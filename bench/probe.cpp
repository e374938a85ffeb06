// A neighbour takes half of the core's issue slots. That slows a run of instructions that do
// nothing, but not a chain of multiplications, which mostly waits. The clock rate cancels in their
// ratio.

#include "bench/probe.h"

#include <algorithm>
#include <chrono>
#include <cstdint>

namespace expsum::bench {
namespace {

using Clock = std::chrono::steady_clock;

double crowding() {
  constexpr int kRounds = 500;
  const auto start = Clock::now();
  for (int i = 0; i < kRounds; ++i) {
    asm volatile(".rept 96\n nop\n .endr");
  }
  const auto middle = Clock::now();
  std::uint64_t x = 3;
  for (int i = 0; i < 8 * kRounds; ++i) {
    x *= x;
    asm volatile("" : "+r"(x));
  }
  return std::chrono::duration<double>(middle - start) / (Clock::now() - middle);
}

// An interrupt in the chain would make a single ratio too low.
double steady_crowding() { return std::max(crowding(), crowding()); }

double least_in_a_second() {
  double least = steady_crowding();
  for (const auto end = Clock::now() + std::chrono::seconds(1); Clock::now() < end;) {
    least = std::min(least, std::max(steady_crowding(), steady_crowding()));
  }
  return least;
}

}  // namespace

Core probe_core() {
  static const double kQuietest = least_in_a_second();
  const double now = crowding() / kQuietest;
  return now < 1.15 ? Core::kQuiet : now > 1.5 ? Core::kBusy : Core::kChanging;
}

}  // namespace expsum::bench
