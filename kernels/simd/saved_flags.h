// Takes back the floating-point flags that kernels have raised.
#pragma once

#include <cfenv>
#include <cstdint>

namespace expsum::kernels {

inline constexpr int kErrorFlags = FE_INVALID | FE_OVERFLOW | FE_DIVBYZERO | FE_UNDERFLOW;

// The error flags of the unit that kernels run on, as they were when this was made. On x86-64,
// <cfenv> would also go through the x87 unit, which takes longer than a short call.
class SavedFlags {
 public:
  // Of kErrorFlags.
  [[nodiscard]] bool has(int flag) const noexcept { return (saved_ & bit_of(flag)) != 0; }

  [[nodiscard]] bool are_unchanged() const noexcept { return (read() & ~saved_ & kMask) == 0; }

  void clear_new_ones() const noexcept {
    const Word now = read();
    if (const Word added = now & ~saved_ & kMask; added != 0) {
#ifdef __x86_64__
      const Word word = now ^ added;
      asm volatile("ldmxcsr %0" : : "m"(word) : "memory");
#else
      std::feclearexcept(added);
#endif
    }
  }

 private:
#ifdef __x86_64__
  using Word = std::uint32_t;
  static constexpr Word kMask = 0x1D;

  static constexpr Word bit_of(int flag) {
    return flag == FE_INVALID ? 0x1 : flag == FE_DIVBYZERO ? 0x4 : flag == FE_OVERFLOW ? 0x8 : 0x10;
  }
  static Word read() noexcept {
    Word word = 0;
    asm volatile("stmxcsr %0" : "=m"(word) : : "memory");
    return word;
  }
#else
  using Word = int;
  static constexpr Word kMask = kErrorFlags;

  static constexpr Word bit_of(int flag) { return flag; }
  static Word read() noexcept { return std::fetestexcept(kErrorFlags); }
#endif

  Word saved_ = read();
};

}  // namespace expsum::kernels
