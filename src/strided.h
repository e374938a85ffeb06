// The strided half of the array driver: kernels see contiguous blocks only.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>

namespace expsum::detail {

// y[i y_stride] = f(x[i x_stride]), where contiguous(x, y, count) computes f. A block is read
// before any of it is written.
template <class T, class Contiguous>
void apply_strided(const Contiguous& contiguous, const T* x, std::ptrdiff_t x_stride, T* y,
                   std::ptrdiff_t y_stride, std::size_t count) {
  if (x_stride == 1 && y_stride == 1) {
    contiguous(x, y, count);
    return;
  }
  constexpr std::ptrdiff_t kBlock = 256;
  alignas(64) std::array<T, kBlock> block;
  const auto total = static_cast<std::ptrdiff_t>(count);
  for (std::ptrdiff_t done = 0; done < total; done += kBlock) {
    const std::ptrdiff_t length = std::min(kBlock, total - done);
    const T* from = x + done * x_stride;
    T* to = y + done * y_stride;
    if (x_stride != 1) {
#pragma GCC unroll 4
      for (std::ptrdiff_t i = 0; i < length; ++i) {
        block.data()[i] = from[i * x_stride];
      }
    }
    contiguous(x_stride == 1 ? from : block.data(), y_stride == 1 ? to : block.data(),
               static_cast<std::size_t>(length));
    if (y_stride != 1) {
#pragma GCC unroll 4
      for (std::ptrdiff_t i = 0; i < length; ++i) {
        to[i * y_stride] = block.data()[i];
      }
    }
  }
}

}  // namespace expsum::detail
