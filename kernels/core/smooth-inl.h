// A slowly varying function of u >= 0 from its table: in double a polynomial on a grid of u + 1,
// and in float one on geometric intervals. The low part of the result is a few percent of the
// whole.

#if defined(EXPSUM_KERNELS_CORE_SMOOTH_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_SMOOTH_INL_H
#undef EXPSUM_KERNELS_CORE_SMOOTH_INL_H
#else
#define EXPSUM_KERNELS_CORE_SMOOTH_INL_H
#endif

#include "centred-inl.h"
#include "octave_grid-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// With kRounds, the high part of a float is the rounded value instead.
template <class Table, bool kRounds, class P>
EXPSUM_INLINE Extended<P> smooth_value(P u) {
  if constexpr (kIsDouble<Lane<P>>) {
    const OctaveGrid<Table, P> grid(u + 1);
    return grid.at(u - (grid.point() - 1));
  } else {
    const auto row = geometric_row<Table>(u);
    const P d = u - row.centre();
    if constexpr (kRounds) {
      return extended_mul_add(row.slope(d), d, row.value());
    } else {
      return {row.value(), row.slope(d) * d};
    }
  }
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
