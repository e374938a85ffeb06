// The quick reference of sin, cos and tan.
#pragma once

#include "tools/accuracy/angles.h"
#include "tools/accuracy/truth/shared/common.h"

namespace expsum::accuracy::truth {

// sin(x + quadrants π/2)
template <class R>
R turned_sine(R x, int quadrants) {
  if constexpr (std::is_same_v<R, double>) {  // Then x is a float.
    const ReducedAngle angle = reduce_angle(static_cast<float>(x));
    quadrants += angle.quadrant;
    x = angle.rest;
  }
  return (quadrants % 4 < 2 ? 1 : -1) * (quadrants % 2 == 0 ? std::sin(x) : std::cos(x));
}

}  // namespace expsum::accuracy::truth
