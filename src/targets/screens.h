// The way to the screens, with which the patch finds the elements that a library may warn of.
#pragma once

#include <cstddef>
#include <span>

#include "kernels/screens/boxes.h"
#include "src/dispatch.h"

namespace expsum::detail {

template <class T>
struct Screen {
  // The place of the first suspect that lies in none of the boxes, or else the count. Unless
  // `extremes` is null, it is widened to the x up to there at least.
  std::size_t (*array)(const kernels::Elements<T>& all, std::span<const kernels::Box<T>> boxes,
                       kernels::Extremes<T>* extremes);
  // Gives the elements in the box that result.
  void (*replace)(const kernels::Elements<T>& all, const kernels::Box<T>& box, T result);
  // Gives each value one of kPartClasses numbers, which is 0 for a normal number. Returns whether
  // any is not 0.
  bool (*classify)(const T* values, std::size_t count, kernels::BitsOf<T>* classes);
};

EXPSUM_DISPATCH(Screen<double>, double_screen)
EXPSUM_DISPATCH(Screen<float>, float_screen)

inline const auto& screen_of(const double* /*values*/) { return double_screen; }
inline const auto& screen_of(const float* /*values*/) { return float_screen; }

}  // namespace expsum::detail
