// log10(x) = k log10 2 + log10 c + log10(1 + r), as in the shared logarithm but with a table in
// base 10.
//
// The error before the last rounding is small enough to make log10(10^n) exact.

#if defined(EXPSUM_KERNELS_FUNCTIONS_LOG10_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_LOG10_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_LOG10_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_LOG10_INL_H
#endif

#include "../core/log-inl.h"
#include "../tables/log10.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Log10 : LogarithmToBase<T, Log10<T>> {
  static constexpr int kAvx2Registers = kIsDouble<T> ? 4 : 3;

  template <Input kInput, class P>
  static EXPSUM_INLINE Extended<P> of(P x, P offset) {
    const auto at = LogInterval<Log10Table<T>, P>::template of<kInput>(x, offset);
    return in_interval(at, at.rest());
  }

  template <class P>
  static EXPSUM_INLINE Extended<P> in_interval(const LogInterval<Log10Table<T>, P>& at, P r) {
    const auto [high, low] =
        plus_scaled_log1p<Log10Table<T>>(at.plus_k_times(Constants<T>::kLog10Of2High, at.log), r);
    return {high, at.plus_k_times(Constants<T>::kLog10Of2Low, low)};
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
