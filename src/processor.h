// What the processor and the system can run. Nothing here needs the C++ runtime library.
#pragma once

#include <array>
#include <charconv>
#include <span>
#include <string_view>

namespace expsum::detail {

// The targets of this architecture, best first, whether they are built or not.
#if defined(__x86_64__)
inline constexpr std::array<std::string_view, 3> kAllTargets = {"avx512", "avx2", "scalar"};
#elif defined(__aarch64__)
inline constexpr std::array<std::string_view, 2> kAllTargets = {"neon", "scalar"};
#else
inline constexpr std::array<std::string_view, 1> kAllTargets = {"scalar"};
#endif

// Those from the best one that runs here to the last.
std::span<const std::string_view> runnable_targets() noexcept;

// Whether a Darwin kernel of this release, such as "21.3.0", keeps AVX-512's mask registers. Before
// that one, which is macOS 12.2, a signal could lose them.
inline bool darwin_keeps_masks(std::string_view release) noexcept {
  int major = 0;
  int minor = 0;
  const char* end = release.data() + release.size();
  if (const char* dot = std::from_chars(release.data(), end, major).ptr; dot != end) {
    std::from_chars(dot + 1, end, minor);
  }
  return major > 21 || (major == 21 && minor >= 3);
}

}  // namespace expsum::detail
