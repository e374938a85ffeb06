// sinh(x) = (u - v) cosh t + (u + v) sinh t,
//
// where e^±|x| / 2 are u e^t and v e^-t. The leading terms, (u - v) + (u + v) r, are added with
// their rounding errors. Where they cancel, the table makes u + v exact.

#if defined(EXPSUM_KERNELS_FUNCTIONS_SINH_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_SINH_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_SINH_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_SINH_INL_H
#endif

#include "../core/hyperbolic-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Sinh {
  static constexpr int kAvx2Registers = kIsDouble<T> ? 3 : 2;

  static constexpr Window<T> ordinary() { return {kHyperbolicOrdinary<T>}; }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    const auto e = HalfExponentials<P>::template of<kInput>(x);
    const P sum = e.rising + e.falling;
    const P difference = e.rising - e.falling;
    const P difference_error = (e.rising - difference) - e.falling;
    const auto [high, low] = extended_mul_add(sum, e.r, difference);
    const P curve = mul_add(sum * e.t, e.odd, difference * e.even);
    const P rest = mul_add(e.square, curve, mul_add(sum, e.delta, low + difference_error));
    const P y = with_sign(without_margin<kInput>(high + rest), x);
    return kInput == Input::kOrdinary ? y : select(is_finite(x), with_identity_start(y, x), x);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
