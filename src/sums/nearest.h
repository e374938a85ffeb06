// Sums are set up and bounded with rounding to nearest, whatever the caller's mode.
#pragma once

#include <cfenv>

#include "kernels/simd/rounding.h"

namespace expsum::detail {

template <class Action>
auto rounding_to_nearest(const Action& action) {
  if (kernels::rounds_to_nearest() && std::fegetround() == FE_TONEAREST) [[likely]] {
    return action();
  }
  // The mode of <cfenv> governs libm, and on x86 need not be the kernels'.
  struct Scope {
    kernels::NearestRounding of_kernels;
    int of_libm = std::fegetround();
    Scope() { std::fesetround(FE_TONEAREST); }
    ~Scope() { std::fesetround(of_libm); }
  } const scope;
  // Through a pointer, so that the optimiser cannot move arithmetic out of the scope.
  const volatile auto run = +[](const Action& hidden) { return hidden(); };
  return run(action);
}

}  // namespace expsum::detail
