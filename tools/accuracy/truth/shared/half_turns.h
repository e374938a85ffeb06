// What the truths of sinpi, its kin and digamma share.
#pragma once

#include "tools/accuracy/truth/shared/common.h"

namespace expsum::accuracy::truth {

// x less the nearest even number, for an x that a double holds.
template <class R>
R within_a_turn(R x) {
  return x - 2 * R{std::rint(static_cast<double>(x) / 2)};
}

template <class R>
R quick_sinpi(R x) {
  const R r = within_a_turn(x);
  const R size = std::min(std::abs(r), 1 - std::abs(r));
  return std::sin(std::numbers::pi_v<R> * std::copysign(size, size == 0 ? x : r));
}

template <class R>
R quick_cospi(R x) {
  return std::sin(std::numbers::pi_v<R> * (R{0.5} - std::abs(within_a_turn(x))));
}

template <class T>
Landscape half_turns() {
  constexpr double kAllWhole = 1 / std::numeric_limits<T>::epsilon();
  return {{-100, 100},
          {kAllWhole / 8, 4 * kAllWhole},
          {0.25, 0.5, 1, 1.5, 2, kAllWhole},
          sequence(400, [](double k) { return k / 4; })};
}

}  // namespace expsum::accuracy::truth
