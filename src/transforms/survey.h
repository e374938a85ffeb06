// What one pass over an array of points or weights finds.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "src/checks.h"

namespace expsum::detail {

struct Survey {
  int largest_exponent = 0;
  bool has_negative = false;
};

// Refuses a value that is not finite. A point in the plane has two `parts`.
inline Survey finite_survey(std::string_view caller, const char* name,
                            std::span<const double> values, std::size_t parts = 1) {
  constexpr std::uint64_t kSize = kernels::kMagnitudeMask<double>;
  constexpr std::uint64_t kInfinity = kernels::kInfinityBits<double>;
  std::uint64_t largest_size = 0;
  std::uint64_t largest = 0;
  for (const double value : values) {
    largest_size = std::max(largest_size, std::bit_cast<std::uint64_t>(value) & kSize);
    largest = std::max(largest, std::bit_cast<std::uint64_t>(value));
  }
  const std::size_t suspects = largest_size >= kInfinity ? values.size() : 0;
  for (std::size_t i = 0; i < suspects; ++i) {
    if ((std::bit_cast<std::uint64_t>(values[i]) & kSize) >= kInfinity) {
      const std::string part = parts > 1 ? "[" + std::to_string(i % parts) + "]" : "";
      refuse(caller, name + ("[" + std::to_string(i / parts) + "]" + part), "finite", values[i]);
    }
  }
  return {static_cast<int>(largest_size >> kernels::kFractionBits<double>) - 1023,
          largest > kSize + 1};
}

}  // namespace expsum::detail
