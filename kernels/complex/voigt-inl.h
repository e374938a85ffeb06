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
#include "special.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// For finite arguments >= +0 that are not all 0.
template <class P>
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
  return in_quadrant(re, gamma * scale / width * FaddeevaConstants::kSqrtHalfHigh, re_low).re /
         width * FaddeevaConstants::kInverseSqrtTwoPi * scale;
}

// For all other arguments.
inline double special_voigt(double x, double sigma, double gamma) {
  const bool has_bad_width = !is_width(sigma) || !is_width(gamma);
  const bool is_spike = Part(x).is_zero() && Part(sigma).is_zero() && Part(gamma).is_zero();
  raise_flags(is_spike, has_bad_width);
  return has_bad_width || Part(x).is_nan() ? kNanPart : is_spike ? kInfinitePart : 0;
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
