// A correctly rounded function of a 16-bit number.
//
// The result is that of the kernel for double, rounded once. That is right unless the double lies
// within its own error of a midpoint, and a test of all inputs shows that only ties do.
//
// Once a function has computed as many elements as it has inputs, it computes each input and keeps
// the results. From then on it looks them up, which is faster than all but the shortest kernels.
#pragma once

#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <expsum/detail/halves.hpp>

namespace expsum::detail {

// Where the true value lies if the double is at a midpoint.
enum class Ties { kExact, kUp, kDown };

// It starts as zeros, which take no memory until they are written.
struct HalfMemory {
  static constexpr std::uint32_t kInputs = 1 << 16;

  std::atomic<bool> is_full;
  std::atomic<std::uint32_t> computed;
  std::array<std::uint16_t, kInputs + 1> results;  // A look-up may read one too many.
};

template <class H>
struct HalfFunction {
  void (*in_double)(double* values, std::size_t count);
  Ties ties;
  HalfMemory* memory;

  // y may be x.
  void operator()(const H* x, H* y, std::size_t count) const;
};

extern template struct HalfFunction<Float16>;
extern template struct HalfFunction<BFloat16>;

}  // namespace expsum::detail
