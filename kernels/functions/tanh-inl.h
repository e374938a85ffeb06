// tanh(x).
//
// double: -m / (2 + m) with m = expm1(-2|x|), both in two parts. The quotient q is corrected by the
// rest of the division, times (1 + q) / 2, which is 1 / (2 + m). float: a polynomial of degree 8 on
// each of 8 geometric intervals.

#if defined(EXPSUM_KERNELS_FUNCTIONS_TANH_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_TANH_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_TANH_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_TANH_INL_H
#endif

#include "../core/hyperbolic-inl.h"
#include "../core/ramp-inl.h"
#include "../tables/tanh.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Tanh {
  static constexpr Range<T> ordinary() { return {kTiny<T>, kLargest<T>}; }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    const P a = min(magnitude<kInput>(x, kLargest<T>), TanhTable<T>::kSaturation);
    const P y = with_sign(of_magnitude(a), x);
    return kInput == Input::kOrdinary ? y : with_identity_start(y, x);
  }

 private:
  template <class P>
  static EXPSUM_INLINE P of_magnitude(P a) {
    if constexpr (kIsDouble<T>) {
      const auto e = SplitExponential<P, 0>::of(a * -2);
      const auto rough = e.less_one(ordered_sum(P(-1), e.power()));
      const Extended<P> m = ordered_sum(rough.high, rough.low);
      const auto [below, below_low] = ordered_sum(P(2), m.high);
      const P minus_q = m.high / below;
      const P rest = division_rest(m, {below, below_low + m.low}, minus_q);
      return mul_sub(rest, mul_sub(minus_q, 0.5, 0.5), minus_q);
    } else {
      return ramp_and_polynomial<TanhTable<T>>(a);
    }
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
