// The arrays that a reduction runs over.
#pragma once

#include <cstddef>

namespace expsum::kernels {

// A contiguous array of shape (outer, length, inner), which is reduced along its middle axis. A
// *row* is the `length` numbers that make one sum. None of the three is 0.
struct RowShape {
  std::size_t outer;
  std::size_t length;
  std::size_t inner;
};

// An `inner` that is not 1 is at least this, which fills a register on every target. The output is
// then apart from the input.
inline constexpr std::size_t kLeastInner = 16;

}  // namespace expsum::kernels
