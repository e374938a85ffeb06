// Which kernels run, and which release this is.
#pragma once

#include <expsum/detail/export.h>

#include <expsum/detail/standard.hpp>
#include <span>
#include <string_view>

namespace expsum {

// "avx512", "avx2", "neon" or "scalar". The first call of any function chooses it for good: the
// target that the environment variable EXPSUM_TARGET names, or else the best one.
[[nodiscard]] EXPSUM_EXPORT std::string_view active_target() noexcept;

// The targets that this processor can run, best first.
[[nodiscard]] EXPSUM_EXPORT std::span<const std::string_view> supported_targets() noexcept;

// "major.minor.patch" of the library in use.
[[nodiscard]] EXPSUM_EXPORT std::string_view version() noexcept;

}  // namespace expsum
