// Argument checks. Each throws std::invalid_argument, naming the argument and its value.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>

#include "kernels/simd/format.h"

namespace expsum::detail {

// The shortest text that reads back as the same double.
std::string text(double value);

[[noreturn]] void refuse(std::string_view caller, const std::string& reason);

// "<name> must be <rule>, but is <value>"
[[noreturn]] void refuse(std::string_view caller, std::string_view name, std::string_view rule,
                         double value);

inline void check_positive(std::string_view caller, std::string_view name, double value) {
  if (!kernels::is_positive_and_finite(value)) [[unlikely]] {
    refuse(caller, name, "positive and finite", value);
  }
}

// Has a status of its own in the C interface.
struct OverlapError : std::invalid_argument {
  using std::invalid_argument::invalid_argument;
};

[[noreturn]] void refuse_lengths(std::string_view caller, std::size_t x_count, std::size_t y_count);
[[noreturn]] void refuse_overlap(std::string_view caller, std::ptrdiff_t distance,
                                 std::size_t count);

inline std::ptrdiff_t byte_distance(const void* from, const void* to) {
  return static_cast<std::ptrdiff_t>(reinterpret_cast<std::uintptr_t>(to) -
                                     reinterpret_cast<std::uintptr_t>(from));
}

inline void check_arrays(std::string_view caller, std::span<const std::byte> x,
                         std::span<const std::byte> y, std::size_t element_size) {
  if (x.size() != y.size()) [[unlikely]] {
    refuse_lengths(caller, x.size() / element_size, y.size() / element_size);
  }
  const std::ptrdiff_t distance = byte_distance(x.data(), y.data());
  if (distance != 0 && std::abs(distance) < std::ssize(x)) [[unlikely]] {
    refuse_overlap(caller, distance / static_cast<std::ptrdiff_t>(element_size),
                   x.size() / element_size);
  }
}

template <class T>
void check_arrays(std::string_view caller, std::span<const T> x, std::span<T> y) {
  check_arrays(caller, std::as_bytes(x), std::as_bytes(y), sizeof(T));
}

// For count >= 1 elements at strides given in bytes, with y `distance` bytes after x.
void check_strided(std::string_view caller, std::ptrdiff_t distance, std::ptrdiff_t x_stride,
                   std::ptrdiff_t y_stride, std::size_t count);

}  // namespace expsum::detail
