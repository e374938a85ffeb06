// Redoes a few lanes of a pack of floats with a kernel for double.

#if defined(EXPSUM_KERNELS_CORE_IN_DOUBLE_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_IN_DOUBLE_INL_H
#undef EXPSUM_KERNELS_CORE_IN_DOUBLE_INL_H
#else
#define EXPSUM_KERNELS_CORE_IN_DOUBLE_INL_H
#endif

#include <cstddef>

#include "../simd/array-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// Out of line, so that packs of every width share it.
template <class Kernel>
HWY_NOINLINE void evaluate_in_place(double* values, std::size_t count) {
  using P = NarrowPack<double>;
  for (std::size_t i = 0; i < count; i += P::kLanes) {
    store_up_to(evaluate_any(Kernel{}, load_up_to<P>(values + i, count - i)), values + i,
                count - i);
  }
}

// y, but the kernel's result for x, rounded, in the chosen lanes.
template <class Kernel, class P, class M>
EXPSUM_INLINE P redone_in_double(P y, P x, M chosen) {
  if (HWY_LIKELY(!any(chosen))) {
    return y;
  }
  float xs[P::kLanes];
  float ys[P::kLanes];
  BitsOf<float> marks[P::kLanes];
  x.store(xs);
  y.store(ys);
  only_if(chosen, Bits<P>(1)).store(marks);

  std::size_t places[P::kLanes];
  std::size_t count = 0;
  for (std::size_t lane = 0; lane < P::kLanes; ++lane) {
    places[count] = lane;
    count += static_cast<std::size_t>(marks[lane]);
  }
  double values[P::kLanes] = {};
  for (std::size_t k = 0; k < count; ++k) {
    values[k] = xs[hidden(places[k])];
  }
  evaluate_in_place<Kernel>(values, count);
  for (std::size_t k = 0; k < count; ++k) {
    ys[hidden(places[k])] = static_cast<float>(values[k]);
  }
  return P::load(ys);
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
