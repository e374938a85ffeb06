// Turns exceptions into the statuses of the C interface.
#pragma once

#include <expsum/expsum.h>

#include <cstddef>
#include <expsum/sums.hpp>
#include <span>
#include <stdexcept>
#include <string_view>

#include "src/checks.h"
#include "src/strided.h"

namespace expsum::detail {

// A function of the caller's has asked to stop.
struct StoppedError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// The status for the exception being handled. Keeps its message for expsum_last_error.
[[gnu::noinline]] int status_of_exception() noexcept;

template <class Action>
int status_of(const Action& action) noexcept {
  try {
    action();
    return EXPSUM_OK;
  } catch (...) {
    return status_of_exception();
  }
}

[[noreturn, gnu::noinline]] void refuse_null(std::string_view caller, std::string_view name);

template <class T>
T& not_null(std::string_view caller, std::string_view name, T* pointer) {
  if (pointer == nullptr) [[unlikely]] {
    refuse_null(caller, name);
  }
  return *pointer;
}

inline ErrorKind error_kind_of(std::string_view caller, int code) {
  if (code != EXPSUM_ABSOLUTE && code != EXPSUM_RELATIVE) {
    refuse(caller, "error_kind", "EXPSUM_ABSOLUTE or EXPSUM_RELATIVE", code);
  }
  return code == EXPSUM_RELATIVE ? ErrorKind::kRelative : ErrorKind::kAbsolute;
}

template <class T>
void check_length(std::string_view caller, std::string_view name, std::size_t count) {
  if (count > kMostBytes / sizeof(T)) [[unlikely]] {  // Most likely a negative number.
    refuse(caller, name, "the length of an array", static_cast<double>(count));
  }
}

template <class T>
std::span<T> c_array(std::string_view caller, std::string_view name, T* start, std::size_t count) {
  if (count > kMostBytes / sizeof(T)) [[unlikely]] {
    check_length<T>(caller, "the length of " + std::string(name), count);
  }
  return {count > 0 ? &not_null(caller, name, start) : start, count};
}

[[noreturn, gnu::noinline]] void refuse_stride(std::string_view caller, std::string_view name,
                                               std::size_t count);

template <class T>
void check_stride(std::string_view caller, std::string_view name, Strided<T> x, std::size_t count) {
  if (!x.can_exist(count)) [[unlikely]] {
    refuse_stride(caller, name, count);
  }
}

// Checks two arrays of a C call with count >= 1. The second is an output.
template <class First, class T>
void check_c_arrays(const Operands& operands, Strided<First> x, Strided<T> y, std::size_t count) {
  not_null(operands.caller, operands.first, x.data);
  not_null(operands.caller, operands.second, y.data);
  check_length<T>(operands.caller, "n", count);
  if (x.is_direct && y.is_direct) {
    check_arrays(operands, std::span(x.data, count), std::span(y.data, count));
  } else {
    check_stride(operands.caller, operands.first, x, count);
    check_stride(operands.caller, operands.second, y, count);
    const std::ptrdiff_t distance = byte_distance(x.data, y.data);
    check_strided(operands, distance, x.step, y.step, count);
    if constexpr (sizeof(First) != sizeof(T)) {  // The larger element is two of the smaller.
      constexpr auto kToSecond = std::ptrdiff_t{sizeof(T)} - std::ptrdiff_t{sizeof(First)};
      check_strided(operands, distance + kToSecond, x.step, y.step, count);
    }
  }
}

// Checks two contiguous arrays of a C call, then runs f on them as spans, even if they are empty.
template <class T, class F>
int on_spans(const Operands& operands, const T* x, T* y, std::size_t count, const F& f) noexcept {
  return status_of([&] {
    if (count > 0) {
      check_c_arrays(operands, strided(x), strided(y), count);
    }
    f(std::span(x, count), std::span(y, count));
  });
}

// Checks the arrays of a C call, then runs contiguous(x, y, count) over them.
template <class T, class Contiguous>
void on_c_arrays(std::string_view caller, const Contiguous& contiguous, Strided<const T> x,
                 Strided<T> y, std::size_t count) {
  if (count > 0) {
    check_c_arrays({caller}, x, y, count);
    apply_strided(contiguous, count, x, y);
  }
}

}  // namespace expsum::detail
