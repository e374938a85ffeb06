// The strided half of the array driver: kernels see contiguous blocks only.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace expsum::detail {

// No array spans more: no processor has addresses of over 57 bits.
inline constexpr auto kMostBytes =
    static_cast<std::ptrdiff_t>(std::min<std::int64_t>(PTRDIFF_MAX, std::int64_t{1} << 57));

// Element i lies i steps after `data`. An array of const elements is an input.
template <class T>
struct Strided {
  T* data;
  // In bytes. Where doubles are aligned to 4, as on i686, it need not be a multiple of their size.
  std::ptrdiff_t step;
  bool is_direct = step == sizeof(T);  // Whether a kernel may work on it where it lies.

  T* operator+(std::ptrdiff_t i) const {
    using Byte = std::conditional_t<std::is_const_v<T>, const char, char>;
    return reinterpret_cast<T*>(reinterpret_cast<Byte*>(data) + i * step);
  }

  // Whether there are addresses for count >= 1 elements.
  [[nodiscard]] bool can_exist(std::size_t count) const {
    const auto start = reinterpret_cast<std::uintptr_t>(data);
    const auto size = static_cast<std::size_t>(step < 0 ? -step : step);
    std::size_t reach = 0;
    return !__builtin_mul_overflow(count - 1, size, &reach) && reach <= kMostBytes - sizeof(T) &&
           reach < (step < 0 ? start : ~start);
  }
};

// From a stride in elements. That of a single element may be any number, so it is limited to one
// that is still too large for two.
template <class T>
Strided<T> strided(T* data, std::ptrdiff_t stride = 1) {
  constexpr std::ptrdiff_t kSize = sizeof(T);
  return {data, std::clamp(stride, -kMostBytes / kSize, kMostBytes / kSize) * kSize};
}

// For an argument that all elements share.
template <class T>
Strided<const T> one_value(const T& x) {
  return {&x, 0};
}

inline constexpr std::ptrdiff_t kBlockLength = 384;  // A multiple of every pack.

template <class T>
class Block {
 public:
  explicit Block(Strided<T> array) : array_(array) {}

  // `length` elements from `first` on, in one piece.
  T* open(std::ptrdiff_t first, std::ptrdiff_t length) {
    const Strided<T> start = {array_ + first, array_.step};
    if (array_.is_direct) {
      return start.data;
    }
    if (std::is_const_v<T> && array_.step == 0) {
      // The first block is the longest, and serves for all.
      std::fill_n(elements_.data(), first == 0 ? length : 0, *start.data);
    } else if (std::is_const_v<T> && array_.step == sizeof(T)) {
      std::copy_n(start.data, length, elements_.data());
    } else if (std::is_const_v<T>) {
#pragma GCC unroll 4
      for (std::ptrdiff_t i = 0; i < length; ++i) {
        elements_.data()[i] = *(start + i);
      }
    }
    return elements_.data();
  }

  void close(std::ptrdiff_t first, std::ptrdiff_t length) {
    if constexpr (!std::is_const_v<T>) {
      if (!array_.is_direct) {
        const Strided<T> start = {array_ + first, array_.step};
#pragma GCC unroll 4
        for (std::ptrdiff_t i = 0; i < length; ++i) {
          *(start + i) = elements_.data()[i];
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
