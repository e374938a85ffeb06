// Assertions and floating-point modes that several suites use.
#pragma once

#include <gtest/gtest.h>

#include <cfenv>
#include <cstring>
#include <expsum/runtime.hpp>
#include <functional>
#include <limits>
#include <stdexcept>
#include <string>
#include <tuple>
#include <vector>

#ifdef __x86_64__
#include <xmmintrin.h>
#endif

namespace expsum::test {

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();
inline constexpr int kWarningFlags = FE_INVALID | FE_OVERFLOW | FE_DIVBYZERO;

inline bool target_has_fma() { return active_target() != "scalar"; }

template <class T>
std::string hex(T value) {
  std::ostringstream text;
  text << std::hexfloat << value;
  return text.str();
}

template <class T>
testing::AssertionResult same_bits(const std::vector<T>& actual, const std::vector<T>& expected) {
  if (actual.size() != expected.size()) {
    return testing::AssertionFailure() << "the lengths differ";
  }
  for (std::size_t i = 0; i < actual.size(); ++i) {
    // NOLINTNEXTLINE(bugprone-suspicious-memory-comparison): the bits are the point.
    if (std::memcmp(&actual[i], &expected[i], sizeof(T)) != 0) {
      return testing::AssertionFailure()
             << "element " << i << " is " << hex(actual[i]) << ", not " << hex(expected[i]);
    }
  }
  return testing::AssertionSuccess();
}

template <class T, class Call>
std::vector<T> results_of(const Call& call, const std::vector<T>& x) {
  std::vector<T> y(x.size());
  call(std::span<const T>(x), std::span<T>(y));
  return y;
}

// Whether the action throws std::invalid_argument with these words in its message.
inline testing::AssertionResult refuses(const std::function<void()>& action,
                                        const std::string& words) {
  try {
    action();
  } catch (const std::invalid_argument& error) {
    if (std::string(error.what()).find(words) != std::string::npos) {
      return testing::AssertionSuccess();
    }
    return testing::AssertionFailure() << "the message is: " << error.what();
  }
  return testing::AssertionFailure() << "nothing was thrown";
}

#define EXPECT_REFUSED(statement, words) EXPECT_TRUE(refuses([&] { (void)(statement); }, words))

// Changes the floating-point environment for one scope.
class Environment {
 public:
  Environment() { std::fegetenv(&saved_); }
  Environment(const Environment&) = delete;
  Environment& operator=(const Environment&) = delete;
  ~Environment() {
    std::fesetenv(&saved_);
#ifdef __MINGW64__  // There fesetenv restores no mode.
    std::fesetround(rounding_);
    _mm_setcsr(control_);
#endif
  }

  // What linking with -ffast-math does: subnormal inputs and results count as zero.
  static void flush_to_zero() {
#if defined(__x86_64__)
    _mm_setcsr(_mm_getcsr() | 0x8040);
#elif defined(__aarch64__)
    std::uint64_t control = 0;
    asm volatile("mrs %0, fpcr" : "=r"(control));
    asm volatile("msr fpcr, %0" : : "r"(control | 1 << 24));
#elif defined(__ARM_PCS_VFP)
    std::uint32_t control = 0;
    asm volatile("vmrs %0, fpscr" : "=r"(control));
    asm volatile("vmsr fpscr, %0" : : "r"(control | 1 << 24));
#endif
  }

 private:
  std::fenv_t saved_{};
#ifdef __MINGW64__
  int rounding_ = std::fegetround();
  unsigned control_ = _mm_getcsr();
#endif
};

// Runs the action in each mode but the nearest, and expects it to leave that mode as it was.
inline void in_each_directed_mode(const std::function<void()>& action) {
  // What the mode of <cfenv> is, and what the arithmetic does.
  const auto state = [] {
    const volatile double tiny = 1e-30;
    return std::tuple(std::fegetround(), 1 + tiny, 1 - tiny, -1 - tiny);
  };
  const auto run = [&] {
    const auto before = state();
    action();
    EXPECT_EQ(state(), before);
  };
  for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}) {
    const Environment scope;
    std::fesetround(mode);
    run();
  }
#ifdef __x86_64__
  const Environment scope;
  _MM_SET_ROUNDING_MODE(_MM_ROUND_UP);  // This leaves the x87 unit, which <cfenv> reads, alone.
  run();
#endif
}

}  // namespace expsum::test
