// The queries, for C++ and C. The views are of string literals, and so end in a null character.

#include <expsum/expsum.h>

#include <expsum/runtime.hpp>

#include "src/dispatch.h"

namespace expsum {

std::string_view active_target() noexcept { return detail::kTargetNames[detail::active_target()]; }

std::span<const std::string_view> supported_targets() noexcept {
  static const std::size_t kBest = detail::best_target();  // Slow in a virtual machine.
  return std::span(detail::kTargetNames).subspan(kBest);
}

std::string_view version() noexcept { return EXPSUM_VERSION; }

}  // namespace expsum

const char* expsum_version(void) { return expsum::version().data(); }

const char* expsum_active_target(void) { return expsum::active_target().data(); }

const char* expsum_supported_target(size_t index) {
  const auto targets = expsum::supported_targets();
  return index < targets.size() ? targets[index].data() : nullptr;
}
