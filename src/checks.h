// Argument checks. Each throws std::invalid_argument, naming the argument and its value.
#pragma once

#include <array>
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

// A positive number, rounded up to two digits.
double rounded_up(double value);

[[noreturn, gnu::noinline]] void refuse(std::string_view caller, const std::string& reason);

// "<name> must be <rule>, but is <value>"
[[noreturn, gnu::noinline]] void refuse(std::string_view caller, std::string_view name,
                                        std::string_view rule, double value);

inline void check_positive(std::string_view caller, std::string_view name, double value) {
  if (!kernels::is_positive_and_finite(value)) [[unlikely]] {
    refuse(caller, name, "positive and finite", value);
  }
}

inline void check_width(std::string_view caller, std::string_view name, double value) {
  if (!kernels::is_width(value)) [[unlikely]] {
    refuse(caller, name, "0 or more", value);
  }
}

// Has a status of its own in the C interface.
struct OverlapError : std::invalid_argument {
  using std::invalid_argument::invalid_argument;
};

// Two arrays of a call, by the names that its user knows. The second is an output.
struct Operands {
  std::string_view caller;
  const char* first = "x";
  const char* second = "y";
  bool may_be_the_same = true;  // Not if both are outputs, or their types differ.
};

[[noreturn, gnu::noinline]] void refuse_lengths(const Operands& operands, std::size_t first,
                                                std::size_t second);
[[noreturn, gnu::noinline]] void refuse_overlap(const Operands& operands, std::ptrdiff_t distance,
                                                std::size_t count);

inline std::ptrdiff_t byte_distance(const void* from, const void* to) {
  return static_cast<std::ptrdiff_t>(reinterpret_cast<std::uintptr_t>(to) -
                                     reinterpret_cast<std::uintptr_t>(from));
}

inline void check_bytes(const Operands& operands, std::span<const std::byte> x,
                        std::span<const std::byte> y, std::size_t element_size) {
  if (x.size() != y.size()) [[unlikely]] {
    refuse_lengths(operands, x.size() / element_size, y.size() / element_size);
  }
  const std::ptrdiff_t distance = byte_distance(x.data(), y.data());
  if ((distance != 0 || !operands.may_be_the_same) && std::abs(distance) < std::ssize(x))
      [[unlikely]] {
    refuse_overlap(operands, distance / static_cast<std::ptrdiff_t>(element_size),
                   x.size() / element_size);
  }
}

// For elements of different sizes. Such arrays cannot be the same.
void check_apart(const Operands& operands, std::span<const std::byte> x,
                 std::span<const std::byte> y, std::size_t x_size, std::size_t y_size);

template <class First, class T>
void check_arrays(const Operands& operands, std::span<First> x, std::span<T> y) {
  if constexpr (sizeof(First) == sizeof(T)) {
    check_bytes(operands, std::as_bytes(x), std::as_bytes(y), sizeof(T));
  } else {
    check_apart(operands, std::as_bytes(x), std::as_bytes(y), sizeof(First), sizeof(T));
  }
}

// For count >= 1 elements at strides given in bytes, with y `distance` bytes after x.
[[gnu::noinline]] void check_strided(const Operands& operands, std::ptrdiff_t distance,
                                     std::ptrdiff_t x_stride, std::ptrdiff_t y_stride,
                                     std::size_t count);

}  // namespace expsum::detail
