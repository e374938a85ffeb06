// Memory with a chosen protection.
#pragma once

#include <sys/mman.h>
#include <unistd.h>

#include <new>
#include <span>

namespace expsum::test {

class Mapping {
 public:
  Mapping(std::size_t bytes, int protection)
      : bytes_(bytes),
        start_(
            mmap(nullptr, bytes, protection, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0)) {
    if (start_ == MAP_FAILED) {  // NOLINT(performance-no-int-to-ptr)
      throw std::bad_alloc();
    }
  }
  Mapping(const Mapping&) = delete;
  Mapping& operator=(const Mapping&) = delete;
  ~Mapping() { munmap(start_, bytes_); }

  template <class T>
  [[nodiscard]] std::span<T> as() const {
    return {static_cast<T*>(start_), bytes_ / sizeof(T)};
  }

 private:
  std::size_t bytes_;
  void* start_;
};

// One page between two that fault.
template <class T>
struct GuardedPage {
  std::size_t bytes = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
  Mapping mapping{3 * bytes, PROT_NONE};
  std::span<T> elements = mapping.as<T>().subspan(bytes / sizeof(T), bytes / sizeof(T));

  GuardedPage() { mprotect(elements.data(), bytes, PROT_READ | PROT_WRITE); }
};

}  // namespace expsum::test
