// The choice of target.
#pragma once

#include <atomic>
#include <string_view>

#include "src/targets/target.h"

namespace expsum::detail {

struct Target {
  std::string_view name;
  bool (*is_supported)();
  const FunctionKernels* functions;
  const SumKernels* sums;
};

// Null until the first call. It points to constants, so no ordering is needed.
extern std::atomic<const Target*> chosen_target;

const Target& choose_target() noexcept;

inline const Target& target() noexcept {
  const Target* chosen = chosen_target.load(std::memory_order_relaxed);
  return chosen != nullptr ? *chosen : choose_target();
}

template <class T>
const FunctionEntry<T>& entry(FunctionId function) noexcept {
  return (target().functions->*function).template of<T>();
}

}  // namespace expsum::detail
