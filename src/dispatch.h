// The choice of target, and calls of its code. Nothing here needs the C++ runtime library.
#pragma once

#include <algorithm>
#include <array>
#include <atomic>
#include <cstddef>
#include <string_view>

#include "kernels/simd/rounding.h"
#include "selection.h"

#define EXPSUM_ADDRESS_FOR_TARGET(target, name) &target::name,
#define EXPSUM_DECLARE_FOR_TARGET(target, Entries, name) \
  namespace target {                                     \
  extern const Entries name;                             \
  }

// Declares TARGET::name for every target, and defines `name` to choose among them. A program keeps
// only the code behind the names that it uses.
#define EXPSUM_DISPATCH(Entries, name)                         \
  EXPSUM_TARGET_LIST(EXPSUM_DECLARE_FOR_TARGET, Entries, name) \
  inline constexpr Dispatched<Entries> name = {                \
      {EXPSUM_TARGET_LIST(EXPSUM_ADDRESS_FOR_TARGET, name)}};

namespace expsum::detail {

// The targets that are built, best first. A processor that runs one runs all later ones.
#define EXPSUM_NAME(target, ...) std::string_view(#target),
inline constexpr std::array kTargetNames = {EXPSUM_TARGET_LIST(EXPSUM_NAME, )};
#undef EXPSUM_NAME

inline constexpr std::size_t kUndecided = kTargetNames.size();

// An index into kTargetNames from the first call on. It guards no data, so it needs no ordering.
#ifndef _WIN32
[[gnu::visibility("hidden")]]
#endif
extern std::atomic<std::size_t>
    chosen_target;

constexpr bool is_built(std::string_view target) {
  return std::find(kTargetNames.begin(), kTargetNames.end(), target) != kTargetNames.end();
}

// A single value gains nothing from AVX-512, whose code for it is slower than AVX2's.
inline constexpr bool kValuesSkipAvx512 = is_built("avx512") && is_built("avx2");

// The best of them that this processor runs.
std::size_t best_target() noexcept;

// The one in use. The first call chooses it.
std::size_t active_target() noexcept;

// Each target's pointers to the code for one job.
template <class Entries>
struct Dispatched {
  using ByTarget = std::array<const Entries*, kTargetNames.size()>;

  ByTarget by_target;
  ByTarget for_values = without_avx512(by_target);

  // Calls one member of the active target's entries, with rounding to nearest.
  template <auto kMember, ByTarget Dispatched::*kTable = &Dispatched::by_target, class... Arguments>
  [[gnu::always_inline]] auto call(Arguments... arguments) const {
    const std::size_t target = chosen_target.load(std::memory_order_relaxed);
    if (target != kUndecided && kernels::rounds_to_nearest()) [[likely]] {
      return ((this->*kTable)[target]->*kMember)(arguments...);
    }
    return prepare_and_call<kMember, kTable>(arguments...);
  }

  template <class... Arguments>
  [[gnu::always_inline]] auto array(Arguments... arguments) const {
    return call<&Entries::array>(arguments...);
  }

  template <class... Arguments>
  [[gnu::always_inline]] auto prepared(Arguments... arguments) const {
    return call<&Entries::prepared>(arguments...);
  }

  template <class... Arguments>
  [[gnu::always_inline]] auto value(Arguments... arguments) const {
    return call<&Entries::value, &Dispatched::for_values>(arguments...);
  }

 private:
  static constexpr ByTarget without_avx512(ByTarget entries) {
    if constexpr (kValuesSkipAvx512) {
      entries[0] = entries[1];
    }
    return entries;
  }

  template <auto kMember, ByTarget Dispatched::*kTable, class... Arguments>
  [[gnu::noinline]] auto prepare_and_call(Arguments... arguments) const {
    const kernels::NearestRounding scope;
    return ((this->*kTable)[active_target()]->*kMember)(arguments...);
  }
};

}  // namespace expsum::detail
