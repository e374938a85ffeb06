// A tail of the gamma distribution, by the method that suits each lane:
//
//   a > 16 and |x - a| < 0.55 a   the uniform expansion, since the others take more steps as a
//   grows a < 1 and x < 3/2             the series for a small shape, since 1 - P could cancel
//   else, x < a + 1 and a >= 1    the series for P
//   the rest                      the fraction for Q, which takes 60 steps at x = 3/2, and more
//   below

#if defined(EXPSUM_KERNELS_DISTRIBUTIONS_GAMMA_TAIL_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_DISTRIBUTIONS_GAMMA_TAIL_INL_H
#undef EXPSUM_KERNELS_DISTRIBUTIONS_GAMMA_TAIL_INL_H
#else
#define EXPSUM_KERNELS_DISTRIBUTIONS_GAMMA_TAIL_INL_H
#endif

#include "fraction-inl.h"
#include "series-inl.h"
#include "small_shape-inl.h"
#include "uniform-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// A smaller shape is raised to about this. The tail away from it is proportional to the shape.
inline constexpr int kLeastShapeExponent = -200;
inline constexpr double kSmallShapeReach = 1.5;

template <class P>
struct GammaMethods {
  typename P::Truth uniform;
  typename P::Truth small_shape;
  typename P::Truth series;

  static EXPSUM_INLINE GammaMethods at(P a, P x) {
    const auto uniform = is_near_a_sharp_peak(a, a - x);
    return {uniform, (a < 1) & (x < kSmallShapeReach), (x < a + 1) & !(uniform | (a < 1))};
  }
};

// For finite positive arguments.
template <class P>
HWY_NOINLINE LawTail<P> gamma_tail(const P& shape, const Offset<P>& at, double tolerance) {
  const bool has_tiny_shape = any(is_below(shape, power_of_two<double>(kLeastShapeExponent)));
  P a = shape;
  P raised_by = 0;
  if (HWY_UNLIKELY(has_tiny_shape)) {
    const auto [fraction, exponent] = Unbounded<P>::of(shape);
    raised_by = max(P(kLeastShapeExponent) - exponent, 0);
    a = fraction * two_to_the(exponent + raised_by);
  }
  const P x = at.x.high;
  const auto [uniform, small_shape, series] = GammaMethods<P>::at(a, x);
  auto tail = LawTail<P>::placeholder();
  if (any(uniform)) {
    const P h = where(uniform, a, kUniformFrom);
    const P units = h * kUnit;
    const P near = where(uniform, x, kUniformFrom + 1);
    const Extended<P> exponent =
        log_power_term<P>(units, units, P(1) / units, {{near * kUnit, 0}, 0});
    tail.take(uniform, uniform_tail(h, exponent, near > h, FullSkew<P>{}));
  }
  if (any(small_shape)) {
    const P small = where(small_shape, x, 0x1p-80);
    tail.take(small_shape, small_shape_tail<P>(where(small_shape, a, 0.5), 0, small, small,
                                               at.offset, GammaRatio<P>::at_infinity(), tolerance));
  }
  if (any(!(uniform | small_shape))) {
    const Density<P> term = poisson_term(a, x, at.offset);
    if (any(series)) {
      tail.take(series, gamma_series(where(series, a, 1), where(series, x, 0), term, tolerance));
    }
    if (const auto rest = !(uniform | small_shape | series); any(rest)) {
      tail.take(rest, gamma_fraction(where(rest, a, 1), where(rest, x, 2), term, tolerance));
    }
  }
  if (HWY_UNLIKELY(has_tiny_shape)) {
    tail.scale(-raised_by);
  }
  return tail;
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
