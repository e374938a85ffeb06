// log2p1(x) = log2(1 + x). The rounded sum only chooses the interval, and r comes from x itself.

#if defined(EXPSUM_KERNELS_FUNCTIONS_LOG2P1_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_LOG2P1_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_LOG2P1_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_LOG2P1_INL_H
#endif

#include "../tables/slopes.h"
#include "log2-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Log2p1 : LogarithmOfOnePlus<T, Log2p1<T>> {
  template <Input kInput, class P>
  static EXPSUM_INLINE P of(P x, P offset) {
    const auto at = LogInterval<Log2Table<T>, P>::template of<kInput>(x + 1, offset);
    const auto [high, low] = Log2<T>::in_interval(at, at.rest_of_one_plus(x));
    return high + low;
  }

  template <class P>
  static EXPSUM_INLINE P with_start(P y, P x) {
    return with_linear_start(y, x, Slopes<T>::kLog2E);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
