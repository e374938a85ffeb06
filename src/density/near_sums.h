// Sums of Gaussians with a small relative error, however far the targets are from the sources.
#pragma once

#include <span>

#include "src/density/cells.h"
#include "src/transforms/poll.h"

namespace expsum::detail::density {

// Sets the sum of each target, to a relative 3e-8. The sources lie in the plane, and those of a
// line have y = 0. It reorders both.
void find_near_sums(Cloud& sources, std::span<Target> targets, const Poll& poll);

}  // namespace expsum::detail::density
