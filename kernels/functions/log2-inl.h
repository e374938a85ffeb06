// log2(x) = k + log2 c + log2(1 + r), as in the shared logarithm but with a table in base 2.
//
// k + log2 c is exact, and at a power of two it is all there is.

#if defined(EXPSUM_KERNELS_FUNCTIONS_LOG2_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_LOG2_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_LOG2_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_LOG2_INL_H
#endif

#include "../core/log-inl.h"
#include "../tables/log2.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Log2 : LogarithmToBase<T, Log2<T>> {
  template <Input kInput, class P>
  static EXPSUM_INLINE Extended<P> of(P x, P offset) {
    const auto at = LogInterval<Log2Table<T>, P>::template of<kInput>(x, offset);
    return in_interval(at, at.rest());
  }

  template <class P>
  static EXPSUM_INLINE Extended<P> in_interval(const LogInterval<Log2Table<T>, P>& at, P r) {
    return plus_scaled_log1p<Log2Table<T>>(at.log - at.minus_k, r);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
