// tgamma(x) = ±e^z,   z = log |Γ(x)|.
//
// z is not rounded, and the exponential is that of the hyperbolic functions, which errs least. The
// error before the last rounding stays under half an ULP, so the factorials that the format holds
// are exact.

#if defined(EXPSUM_KERNELS_FUNCTIONS_TGAMMA_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_TGAMMA_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_TGAMMA_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_TGAMMA_INL_H
#endif

#include "../core/hyperbolic-inl.h"
#include "../core/log_gamma-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Tgamma {
  static constexpr Range<T> ordinary() {
    return {kTiny<T>, kIsDouble<T> ? 170 : 34, Signs::kPositive};
  }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      return SplitExponential<P, 0>::of_sum(ordinary_log_gamma(x)).value();
    } else {
      const auto log = AnyLogGamma<P>::of(x);
      const auto regular = is_finite(x) & !log.is_pole;
      const Extended<P> z =
          limited_exponent(Extended<P>{only_if(regular, log.value.high), log.value.low});
      const P inwards = SplitExponential<P, 0>::of_sum(z).over(headroom_for(z.high)).value();
      const P y = select(regular, with_sign(moved_out(inwards, z.high), log.sign), x);
      return with_domain_errors(y, x, is_zero(x), with_sign(infinity<P>(), x),
                                log.is_pole & !is_zero(x));
    }
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
