// The Gauss transform in the plane.
#pragma once

#include "src/transforms/boxes.h"
#include "src/transforms/sweeps.h"

namespace expsum::detail {

// Refuses bad arguments before it writes anything.
void transform_plane(Points<PlanePoint> points, std::span<const double> weights,
                     std::span<double> out, GaussOptions options, const Poll& poll);

}  // namespace expsum::detail
