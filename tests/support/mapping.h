// Memory with a chosen protection.
#pragma once

#ifdef _WIN32
#define WIN32_LEAN_AND_MEAN
#include <windows.h>
#undef near
#undef far
#else
#include <sys/mman.h>
#include <unistd.h>
#endif

#include <new>
#include <span>

namespace expsum::test {

// At first every access faults.
class Mapping {
 public:
  explicit Mapping(std::size_t bytes) : bytes_(bytes), start_(reserve(bytes)) {
    if (start_ == nullptr) {
      throw std::bad_alloc();
    }
  }
  Mapping(const Mapping&) = delete;
  Mapping& operator=(const Mapping&) = delete;

  template <class T>
  [[nodiscard]] std::span<T> as() const {
    return {static_cast<T*>(start_), bytes_ / sizeof(T)};
  }

#ifdef _WIN32
  ~Mapping() { VirtualFree(start_, 0, MEM_RELEASE); }
  static std::size_t page_bytes() { return 4096; }
  static void allow(void* start, std::size_t bytes) {
    VirtualAlloc(start, bytes, MEM_COMMIT, PAGE_READWRITE);
  }

 private:
  static void* reserve(std::size_t bytes) {
    return VirtualAlloc(nullptr, bytes, MEM_RESERVE, PAGE_NOACCESS);
  }
#else
  ~Mapping() { munmap(start_, bytes_); }
  static std::size_t page_bytes() { return static_cast<std::size_t>(sysconf(_SC_PAGESIZE)); }
  static void allow(void* start, std::size_t bytes) {
    mprotect(start, bytes, PROT_READ | PROT_WRITE);
  }

 private:
  static void* reserve(std::size_t bytes) {
    void* start =
        mmap(nullptr, bytes, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    return start == MAP_FAILED ? nullptr : start;  // NOLINT(performance-no-int-to-ptr)
  }
#endif

  std::size_t bytes_;
  void* start_;
};

// A page between others that fault.
template <class T>
struct GuardedPage {
  std::size_t bytes = Mapping::page_bytes();
  Mapping mapping{3 * bytes};
  std::span<T> elements = mapping.as<T>().subspan(bytes / sizeof(T), bytes / sizeof(T));

  GuardedPage() { Mapping::allow(elements.data(), bytes); }
};

}  // namespace expsum::test
