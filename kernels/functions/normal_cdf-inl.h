// normal_cdf(x) = Φ(x): the shared tail at |x|, and 1 less that for positive x.

#if defined(EXPSUM_KERNELS_FUNCTIONS_NORMAL_CDF_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_NORMAL_CDF_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_NORMAL_CDF_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_NORMAL_CDF_INL_H
#endif

#include "../core/tail-inl.h"
#include "../tables/normal.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct NormalCdf {
  static constexpr Window<T> ordinary() { return {kOrdinaryDeviations<T>}; }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    const auto tail = Tail<NormalTable<T>, P>::at(magnitude<kInput>(x, NormalTable<T>::kLimit));
    return reflect<kInput, true>(tail.rounded(), x, 0.5);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
