// A large array for one call.
#pragma once

#include <cstddef>
#include <memory>
#include <span>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace expsum::detail {

// It is not filled in advance, which would be a pass over new memory of its own.
template <class T>
class Buffer {
 public:
  explicit Buffer(std::size_t size = 0) : data_(size > 0 ? new T[size] : nullptr), size_(size) {
#ifdef __linux__
    // Huge pages spare a sort most of its faults and misses of the TLB. A refusal does no harm.
    constexpr std::size_t kHugePage = 1 << 21;
    void* start = data_.get();
    if (std::size_t bytes = size * sizeof(T);
        std::align(kHugePage, kHugePage, start, bytes) != nullptr) {
      madvise(start, bytes - bytes % kHugePage, MADV_HUGEPAGE);
    }
#endif
  }

  [[nodiscard]] std::span<T> span() const { return {data_.get(), size_}; }
  T& operator[](std::size_t i) const { return data_[i]; }

 private:
  std::unique_ptr<T[]> data_;
  std::size_t size_;
};

}  // namespace expsum::detail
