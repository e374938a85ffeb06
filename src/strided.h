// The strided half of the array driver: kernels see contiguous blocks only.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <type_traits>

namespace expsum::detail {

// Element i is data[i stride]. An array of const elements is an input.
template <class T>
struct Strided {
  T* data;
  std::ptrdiff_t stride;
  bool is_direct = stride == 1;  // Whether a kernel may work on it where it lies.
};

inline constexpr std::ptrdiff_t kBlockLength = 384;  // A multiple of every pack.

template <class T>
class Block {
 public:
  explicit Block(Strided<T> array) : array_(array) {}

  // `length` elements from `first` on, in one piece.
  T* open(std::ptrdiff_t first, std::ptrdiff_t length) {
    T* start = array_.data + first * array_.stride;
    if (array_.is_direct) {
      return start;
    }
    // The first block is the longest, and a stride of 0 gives the same one each time.
    if (std::is_const_v<T> && (array_.stride != 0 || first == 0)) {
#pragma GCC unroll 4
      for (std::ptrdiff_t i = 0; i < length; ++i) {
        elements_.data()[i] = start[i * array_.stride];
      }
    }
    return elements_.data();
  }

  void close(std::ptrdiff_t first, std::ptrdiff_t length) {
    if constexpr (!std::is_const_v<T>) {
      if (!array_.is_direct) {
        T* start = array_.data + first * array_.stride;
#pragma GCC unroll 4
        for (std::ptrdiff_t i = 0; i < length; ++i) {
          start[i * array_.stride] = elements_.data()[i];
        }
      }
    }
  }

 private:
  alignas(64) std::array<std::remove_const_t<T>, kBlockLength> elements_;
  Strided<T> array_;
};

template <class Contiguous, class... T>
[[gnu::noinline]] void apply_in_blocks(const Contiguous& contiguous, std::ptrdiff_t count,
                                       Block<T>&&... blocks) {
  for (std::ptrdiff_t done = 0; done < count; done += kBlockLength) {
    const std::ptrdiff_t length = std::min(kBlockLength, count - done);
    contiguous(blocks.open(done, length)..., static_cast<std::size_t>(length));
    (blocks.close(done, length), ...);
  }
}

// Calls contiguous(pointers..., length) on all elements, a block at a time if need be.
template <class Contiguous, class... T>
void apply_strided(const Contiguous& contiguous, std::size_t count, Strided<T>... arrays) {
  if ((arrays.is_direct && ...)) {
    contiguous(arrays.data..., count);
  } else {
    apply_in_blocks(contiguous, static_cast<std::ptrdiff_t>(count), Block<T>(arrays)...);
  }
}

}  // namespace expsum::detail
