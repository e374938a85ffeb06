// cospi(x) = cos(π x), from the shared sine of half turns.

#if defined(EXPSUM_KERNELS_FUNCTIONS_COSPI_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_COSPI_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_COSPI_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_COSPI_INL_H
#endif

#include "../core/half_turn-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Cospi {
  static constexpr Range<T> ordinary() { return {kTiny<T>, kAllWhole<T>}; }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    const auto turns = HalfTurns<P>::template of<kInput>(magnitude<kInput>(x, kLargest<T>));
    const P y = times_pi(cosine_over_pi(turns.r), turns.cosine_sign());
    return kInput == Input::kOrdinary ? y : with_domain_errors(y, x, is_infinite(x));
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
