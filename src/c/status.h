// Turns exceptions into the statuses of the C interface.
#pragma once

#include <expsum/expsum.h>

#include <cstddef>
#include <stdexcept>
#include <string_view>

#include "src/checks.h"
#include "src/strided.h"

namespace expsum::detail {

// The status for the exception being handled. Keeps its message for expsum_last_error.
int status_of_exception() noexcept;

template <class Action>
int status_of(const Action& action) noexcept {
  try {
    action();
    return EXPSUM_OK;
  } catch (...) {
    return status_of_exception();
  }
}

[[noreturn]] void refuse_null(std::string_view caller, std::string_view name);

template <class T>
T& not_null(std::string_view caller, std::string_view name, T* pointer) {
  if (pointer == nullptr) [[unlikely]] {
    refuse_null(caller, name);
  }
  return *pointer;
}

// Checks the arrays of a C call, then runs contiguous(x, y, count) over them.
template <class T, class Contiguous>
void on_c_arrays(std::string_view caller, const Contiguous& contiguous, const T* x,
                 std::ptrdiff_t x_stride, T* y, std::ptrdiff_t y_stride, std::size_t count) {
  if (count == 0) {
    return;
  }
  not_null(caller, "x", x);
  not_null(caller, "y", y);
  if (count > PTRDIFF_MAX / sizeof(T)) [[unlikely]] {  // Most likely a negative number.
    refuse(caller, "n", "the length of an array", static_cast<double>(count));
  }
  if (x_stride == 1 && y_stride == 1) {
    check_arrays<T>(caller, {x, count}, {y, count});
  } else {
    constexpr std::ptrdiff_t kSize = sizeof(T);
    check_strided(caller, byte_distance(x, y), x_stride * kSize, y_stride * kSize, count);
  }
  apply_strided(contiguous, x, x_stride, y, y_stride, count);
}

}  // namespace expsum::detail
