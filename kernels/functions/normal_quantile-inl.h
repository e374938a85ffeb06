// normal_quantile(p) = -√2 erfcinv(2p), from the shared inverse. The √2 adds no rounding.

#if defined(EXPSUM_KERNELS_FUNCTIONS_NORMAL_QUANTILE_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_NORMAL_QUANTILE_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_NORMAL_QUANTILE_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_NORMAL_QUANTILE_INL_H
#endif

#include "../core/inverse-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct NormalQuantile {
  static constexpr Range<T> ordinary() { return {kTiny<T>, 1, Signs::kPositive}; }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P p) {
    if constexpr (kInput == Input::kOrdinary) {
      return inside<kInput>(p);
    } else {
      const OpenInterval<P> domain(p, 1);
      return domain.complete(inside<kInput>(select(domain.inside, p, 0.5)), -1);
    }
  }

 private:
  // A subtraction, since the median is +0.
  template <Input kInput, class P>
  static EXPSUM_INLINE P inside(P p) {
    return signed_zero<P>(false) - inverse_tail<kInput, true>(p + p);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
