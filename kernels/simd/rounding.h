// The rounding mode of the unit that the kernels run on. They need rounding to nearest.
//
// <cfenv> would not do: on x86 it reads the mode from the x87 unit, which a caller may have left
// alone, and it needs libm, which the drop-in library does not.
#pragma once

#include <cfenv>
#include <cstdint>

namespace expsum::kernels {

// Asks the arithmetic, since reading the control register takes 20 cycles on some processors.
inline bool rounds_to_nearest() noexcept {
#ifdef __x86_64__
  // Only to nearest do both round away from zero. That is half the instructions of the other way.
  alignas(16) static constexpr float kProbes[4] = {0.75F, -0.75F};
  static constexpr std::uint64_t kOneAndMinusOne = 0xFFFF'FFFF'0000'0001;
  std::uint64_t rounded __attribute__((vector_size(16)));
#ifdef __AVX__
  asm volatile("vcvtps2dq {%1, %0|%0, %1}" : "=x"(rounded) : "m"(kProbes));
#else
  asm volatile("cvtps2dq {%1, %0|%0, %1}" : "=x"(rounded) : "m"(kProbes));
#endif
  return rounded[0] == kOneAndMinusOne;
#else
  static const volatile float kNudge = 0x1p-30F;
  const float nudge = kNudge;
  return !(1 + nudge > 1 - nudge);
#endif
}

// Rounds to nearest for one scope. Flags raised meanwhile stay raised.
class NearestRounding {
 public:
  NearestRounding() noexcept { set_mode(kNearest); }
  NearestRounding(const NearestRounding&) = delete;
  NearestRounding& operator=(const NearestRounding&) = delete;
  ~NearestRounding() { set_mode(callers_); }

 private:
#if defined(__SSE2__)
  using Mode = std::uint32_t;
  static constexpr Mode kNearest = 0;
  static constexpr Mode kModeBits = 0x6000;

  static Mode control() noexcept {
    Mode word = 0;
    asm volatile("stmxcsr %0" : "=m"(word) : : "memory");
    return word;
  }
  static void set_mode(Mode mode) noexcept {
    const Mode word = (control() & ~kModeBits) | (mode & kModeBits);
    asm volatile("ldmxcsr %0" : : "m"(word) : "memory");
  }
#elif defined(__aarch64__)
  using Mode = std::uint64_t;
  static constexpr Mode kNearest = 0;
  static constexpr Mode kModeBits = 0xC0'0000;

  static Mode control() noexcept {
    Mode word = 0;
    asm volatile("mrs %0, fpcr" : "=r"(word) : : "memory");
    return word;
  }
  static void set_mode(Mode mode) noexcept {
    asm volatile("msr fpcr, %0" : : "r"((control() & ~kModeBits) | (mode & kModeBits)) : "memory");
  }
#else
  using Mode = int;
  static constexpr Mode kNearest = FE_TONEAREST;

  static Mode control() noexcept { return std::fegetround(); }
  static void set_mode(Mode mode) noexcept { std::fesetround(mode); }
#endif

  Mode callers_ = control();
};

}  // namespace expsum::kernels
