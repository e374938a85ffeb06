// Two functions are a power of x, to more digits than a double has, on ranges where that power is
// often exactly a midpoint. Those are too many inputs for a list. So there the double is multiplied
// by a factor that moves it towards the true value, and past no other midpoint.

#if defined(EXPSUM_KERNELS_ROUNDED_TIES_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_ROUNDED_TIES_INL_H
#undef EXPSUM_KERNELS_ROUNDED_TIES_INL_H
#else
#define EXPSUM_KERNELS_ROUNDED_TIES_INL_H
#endif

#include "../functions/gelu-inl.h"
#include "../functions/normal_logcdf-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <template <class> class Kernel>
struct Ties {};

// A little above x / 2, which is a subnormal float or between two.
template <>
struct Ties<Gelu> {
  template <class P>
  static EXPSUM_INLINE P factor(P x) {
    return only_if(is_below(x, 2 * kSmallestNormal<float>), with_sign(P(0x1p-26), x)) + 1;
  }
};

// A little below -x² / 2, which has 48 bits.
template <>
struct Ties<NormalLogcdf> {
  template <class P>
  static EXPSUM_INLINE P factor(P x) {
    return unless(is_below(x, 0x1p27), P(0x1p-51)) + 1;
  }
};

template <template <class> class Kernel>
concept HasTies = requires(SinglePack<double> x) {
  Ties<Kernel>::factor(x);
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
