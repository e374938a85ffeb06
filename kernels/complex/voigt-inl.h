// The Voigt profile: Re w(z) / (σ √(2π)), with z = (x + iγ) / (σ √2).
//
// The three arguments are first scaled by one power of two. A σ that is too small to count is
// raised to where it still does not, so the Lorentzian is no case of its own. The rounding error of
// Re z is kept, since the Gaussian would magnify it.

#if defined(EXPSUM_KERNELS_COMPLEX_VOIGT_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_COMPLEX_VOIGT_INL_H
#undef EXPSUM_KERNELS_COMPLEX_VOIGT_INL_H
#else
#define EXPSUM_KERNELS_COMPLEX_VOIGT_INL_H
#endif

#include "quadrant-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// For finite arguments >= +0 that are not all 0.
template <class Rule, class P>
EXPSUM_INLINE P voigt_profile(P x, P sigma, P gamma) {
  const P largest = max(max(x, gamma), sigma);
  const P scale = normalizing_scale(largest);
  const P width = max(sigma * scale, largest * scale * 0x1p-40);
  const P inverse = P(1) / width;
  const P rough = x * scale * inverse;
  const P rest = cancelling_neg_mul_add<true>(rough, width, x * scale) * inverse;
  const auto [re, low] =
      extended_product(rough, FaddeevaConstants::kSqrtHalfHigh, FaddeevaConstants::kSqrtHalfLow);
  const P re_low = mul_add(rest, FaddeevaConstants::kSqrtHalfHigh, low);
  const P im = gamma * scale * inverse * FaddeevaConstants::kSqrtHalfHigh;
  return in_quadrant<Rule>(re, im, re_low).re * inverse * FaddeevaConstants::kInverseSqrtTwoPi *
         scale;
}

template <class T>
struct Voigt {
  template <Input, class P>
  static EXPSUM_INLINE P evaluate(Tuple<P, 3> arguments) {
    const auto& [x, sigma, gamma] = arguments.of;
    const auto bad_width = is_no_width(sigma) | is_no_width(gamma);
    const auto spike = is_zero(x | sigma | gamma);
    const auto regular = is_finite(x) & is_finite(sigma) & is_finite(gamma) & !(bad_width | spike);
    const P y = voigt_profile<FaddeevaRule<T>>(
        select(regular, abs(x), 1), only_if(regular, abs(sigma)), only_if(regular, abs(gamma)));
    if (HWY_LIKELY(!any(!regular))) {
      return y;
    }
    raise_flags(any(spike), any(bad_width));
    const P limit = select(bad_width | is_nan(x), quiet_nan<P>(), only_if(spike, infinity<P>()));
    return select(regular, y, limit);
  }

 private:
  template <class P>
  static EXPSUM_INLINE auto is_no_width(P a) {
    return is_nan(a) | (is_negative(a) & !is_zero(a));
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
