// Rounding a double that is near the true value gives the correctly rounded float, unless a
// midpoint between two floats lies between them. These are the test for that, and the look-up of
// such inputs.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

#include "../simd/format.h"
#include "../tables/hard/entry.h"

namespace expsum::kernels {

// A double has this many bits beyond a float's. At a midpoint, only the first of them is set.
inline constexpr int kDroppedBits = kFractionBits<double> - kFractionBits<float>;
inline constexpr std::int32_t kDroppedMask = (1 << kDroppedBits) - 1;

// A double that is fewer than this many of its ULP from a midpoint is in doubt: one in 2^13. So an
// estimate may be off by 2^-38 of its size.
inline constexpr std::int32_t kDoubt = 1 << 15;
inline constexpr std::int32_t kDoubtWidth = 2 * kDoubt;

inline constexpr std::int32_t kFirstInDoubt = (1 << (kDroppedBits - 1)) - kDoubt;

// Whether it has the size of a normal float, and is not in doubt.
constexpr bool rounds_plainly(double value) {
  const std::int64_t size = bits_of(value) & kMagnitudeMask<double>;
  return size >= bits_of<double>(kSmallestNormal<float>) &&
         size <= bits_of<double>(kLargest<float>) &&
         ((size - kFirstInDoubt) & kDroppedMask) >= kDoubtWidth;
}

// `hard` is in the order of its inputs' bits.
inline float listed_or(float y, float x, std::span<const HardInput> hard) {
  const auto found = std::partition_point(
      hard.begin(), hard.end(), [x](HardInput entry) { return bits_of(entry.x) < bits_of(x); });
  return found != hard.end() && bits_of(found->x) == bits_of(x) ? found->y : y;
}

}  // namespace expsum::kernels
