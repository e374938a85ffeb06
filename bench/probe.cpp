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

constexpr int kRounds = 500;
constexpr int kProducts = 8 * kRounds;

Clock::duration time_of_chain() {
  const auto start = Clock::now();
  std::uint64_t x = 3;
  for (int i = 0; i < kProducts; ++i) {
    x *= x;
    asm volatile("" : "+r"(x));
  }
  return Clock::now() - start;
}

double crowding() {
  const auto start = Clock::now();
  for (int i = 0; i < kRounds; ++i) {
    asm volatile(".rept 96\n nop\n .endr");
  }
  const std::chrono::duration<double> idling = Clock::now() - start;
  return idling / time_of_chain();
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

double nanoseconds_per_cycle() {
  const auto least = std::min({time_of_chain(), time_of_chain(), time_of_chain()});
  return std::chrono::duration<double, std::nano>(least).count() / (3 * kProducts);
}

}  // namespace expsum::bench
