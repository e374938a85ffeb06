// erfcinv(q) = erfinv(1 - q), from the shared inverse. 1 - q is not rounded.

#if defined(EXPSUM_KERNELS_FUNCTIONS_ERFCINV_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_ERFCINV_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_ERFCINV_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_ERFCINV_INL_H
#endif

#include "../core/inverse-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Erfcinv {
  static constexpr Range<T> ordinary() { return {kTiny<T>, 2, Signs::kPositive}; }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P q) {
    if constexpr (kInput == Input::kOrdinary) {
      return inverse_tail<kInput, false>(q);
    } else {
      const OpenInterval<P> domain(q, 2);
      return domain.complete(inverse_tail<kInput, false>(select(domain.inside, q, 1)), 1);
    }
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
