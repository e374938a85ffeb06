// log10p1(x) = log10(1 + x). The rounded sum only chooses the interval, and r comes from x itself.

#if defined(EXPSUM_KERNELS_FUNCTIONS_LOG10P1_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_LOG10P1_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_LOG10P1_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_LOG10P1_INL_H
#endif

#include "../tables/slopes.h"
#include "log10-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Log10p1 : LogarithmOfOnePlus<T, Log10p1<T>> {
  template <Input kInput, class P>
  static EXPSUM_INLINE P of(P x, P offset) {
    const auto at = LogInterval<Log10Table<T>, P>::template of<kInput>(x + 1, offset);
    const auto [high, low] = Log10<T>::in_interval(at, at.rest_of_one_plus(x));
    return high + low;
  }

  template <class P>
  static EXPSUM_INLINE P with_start(P y, P x) {
    return with_linear_start(y, x, Slopes<T>::kLog10E);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
