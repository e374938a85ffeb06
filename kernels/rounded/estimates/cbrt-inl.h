// The estimate of the cube root, from the kernel's guess g at |x|^(-1/3): x g² (1 - e)^(-2/3),
// where e = 1 - |x| g³.

#if defined(EXPSUM_KERNELS_ROUNDED_ESTIMATES_CBRT_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_ROUNDED_ESTIMATES_CBRT_INL_H
#undef EXPSUM_KERNELS_ROUNDED_ESTIMATES_CBRT_INL_H
#else
#define EXPSUM_KERNELS_ROUNDED_ESTIMATES_CBRT_INL_H
#endif

#include "../../core/polynomial-inl.h"
#include "../../functions/cbrt-inl.h"
#include "../../tables/estimates.h"
#include "../estimated-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <>
struct Estimate<Cbrt> {
  static constexpr Range<float> kCovered = {std::numeric_limits<float>::denorm_min(),
                                            kFloatInfinity};

  template <class P>
  static EXPSUM_INLINE P of(P x) {
    const P guess = Cbrt<double>::guess_for(abs(x));
    const P square = guess * guess;
    return x * square *
           polynomial(neg_mul_add(abs(x) * guess, square, 1), EstimateTable<double>::kCubeRoot);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
