// The way to the screens, with which the patch finds the elements that a library may warn of.
#pragma once

#include <cstddef>
#include <cstdint>

#include "kernels/screens/limits.h"
#include "src/dispatch.h"

namespace expsum::detail {

template <class T>
struct Screen {
  // Lists the i < count <= kScreenedLength at which out[i] is no normal number, x[i] is tiny or not
  // finite, or a large x[i] gives a power of two. Returns how many there are. `places` has room for
  // kScreenedLength. For one argument, y is x. With `skips_harmless`, it leaves out quiet NaNs that
  // only pass through, and zeros with a finite result.
  std::size_t (*array)(const T* x, const T* y, const T* out, std::size_t count, bool skips_harmless,
                       std::uint16_t* places);
};

EXPSUM_DISPATCH(Screen<double>, double_screen)
EXPSUM_DISPATCH(Screen<float>, float_screen)

}  // namespace expsum::detail
