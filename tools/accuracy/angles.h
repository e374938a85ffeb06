// Large angles: the hardest ones, and a quick reduction of floats. Neither uses the kernels'
// tables.
#pragma once

#include <vector>

namespace expsum::accuracy {

// For every binade from 1 on, a number that comes as near to a multiple of π/2 as any there.
template <class T>
const std::vector<double>& hardest_angles();

// x = quadrant π/2 + rest, modulo 2π.
struct ReducedAngle {
  int quadrant;
  double rest;
};

// The C library takes ten times as long over the huge ones.
ReducedAngle reduce_angle(float x);

}  // namespace expsum::accuracy
