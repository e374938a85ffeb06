// normal_cdf(x) = Φ(x) = erfc(-x / √2) / 2, from the shared tail. x / √2 is not rounded.

#if defined(EXPSUM_KERNELS_FUNCTIONS_NORMAL_CDF_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_NORMAL_CDF_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_NORMAL_CDF_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_NORMAL_CDF_INL_H
#endif

#include "../core/tail-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct NormalCdf {
  static constexpr Range<T> ordinary() { return {kTiny<T>, kOrdinaryDeviations<T>}; }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    const auto tail = Tail<P>::at_deviations(magnitude<kInput>(x, kDeviationLimit<T>));
    return reflect(scale_down<kInput>(add_exponent(tail.rounded(), -1)), -x, 0.5);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
