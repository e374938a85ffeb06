// What the truths of the inverses share. Both references use Newton's method.
#pragma once

#include "kernels/tables/erfinv.h"
#include "tools/accuracy/truth/shared/gaussians.h"

namespace expsum::accuracy::truth {

// Newton's method, from a start at which it converges monotonically.
template <class Step>
Big root(Big y, const Step& step) {
  for (;;) {
    const Big change = step(y);
    y = y + change;
    if (!(abs(change) > abs(y) * 0x1p-60)) {
      return y;
    }
  }
}

// The y with erf(y) = x, given both x and 1 - |x|.
inline Big inverse_of_erf(const Big& x, const Big& complement) {
  const Big half_root_pi = root_pi() / 2;
  if (complement > 0.5) {
    const auto step = [&](const Big& y) { return (x - erf(y)) * exp(y * y) * half_root_pi; };
    return x == 0 ? x : root(x * half_root_pi, step);
  }
  if (!(complement > 0)) {
    return complement == 0 ? x * INFINITY : NAN;
  }
  const Big size = root(sqrt(-log(complement)), [&](const Big& y) {
    const Big tail = erfc(y);
    return log(tail / complement) * tail * exp(y * y) * half_root_pi;
  });
  return x < 0 ? -size : size;
}

// The same by one step from `near`, the result under test. That is enough if it is close, and shows
// a large error if it is not.
template <class R>
R invert(R x, R complement, R near) {
  if (!(complement > 0)) {
    return complement == 0 ? x * INFINITY : NAN;
  }
  const R y = std::isfinite(near) ? std::abs(near) : 1;
  const R residual = complement > 0.5 ? std::abs(x) - std::erf(y) : std::erfc(y) - complement;
  const R step = residual * std::exp(y * y) / kSlope<R>;
  return std::copysign(y + step * (1 + y * step), x);
}

// map(1 - |x|) for the x at which the inverses change their polynomial.
template <class T, class Map>
std::vector<double> inverse_edges(const Map& map) {
  if constexpr (kIsDouble<T>) {
    using Table = kernels::ErfinvTable<T>;
    return grid_edges<Table>([&](double v) {
      const double gap = v < 1 ? v : std::exp(-v / Table::kLogScale);
      return map(gap / (1 + std::sqrt(1 - gap)));
    });
  } else {
    return sequence(150, [&](double k) { return map(std::exp2(-k)); });
  }
}

}  // namespace expsum::accuracy::truth
