// cosh(x) = (u + v) cosh t + (u - v) sinh t,
//
// where e^±|x| / 2 are u e^t and v e^-t. Nothing cancels. u is added last; what comes before is at
// most half of the result, and its rounding costs up to a quarter of an ULP.

#if defined(EXPSUM_KERNELS_FUNCTIONS_COSH_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_COSH_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_COSH_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_COSH_INL_H
#endif

#include "../core/hyperbolic-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Cosh {
  static constexpr Window<T> ordinary() { return {kHyperbolicOrdinary<T>}; }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    const auto e = HalfExponentials<P>::template of<kInput>(x);
    const P slope = (e.rising - e.falling) * e.t;
    const P curve = mul_add(slope, e.odd, (e.rising + e.falling) * e.even);
    const P y = without_margin<kInput>(e.rising + mul_add(e.square, curve, slope + e.falling));
    return kInput == Input::kOrdinary ? y : select(is_finite(x), y, abs(x));
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
