// w, erfcx, erfc and erf, from w in the first quadrant. With x, y >= 0 and z = x + iy:
//
//   w(x - iy) = the conjugate of 2 e^(-z²) - w(z)      erfcx(z) = w(iz)
//   erfc(z) = e^(-z²) w(iz)                            erf(z) = 1 - erfc(z)
//
// The other quadrants only change signs, so the symmetries are exact.

#if defined(EXPSUM_KERNELS_COMPLEX_FADDEEVA_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_COMPLEX_FADDEEVA_INL_H
#undef EXPSUM_KERNELS_COMPLEX_FADDEEVA_INL_H
#else
#define EXPSUM_KERNELS_COMPLEX_FADDEEVA_INL_H
#endif

#include <numbers>
#include "../functions/expm1-inl.h"
#include "exp-inl.h"
#include "quadrant-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct FaddeevaFormula {
  template <class P>
  static EXPSUM_INLINE Complex<P> evaluate(Complex<P> z) {
    const Complex<P> a = {abs(z.re), abs(z.im)};
    Complex<P> w = in_quadrant<FaddeevaRule<T>>(a.re, a.im, P(0));
    const auto is_lower = z.im < 0;
    if (any(is_lower)) {
      const Complex<P> bell = times_gaussian(select(is_lower, a, {1, 1}), {2, 0});
      w = select(is_lower, {bell.re - w.re, bell.im + w.im}, w);
    }
    return {w.re, times_sign(w.im, z.re)};
  }

  static Parts special(Parts z) { return special_faddeeva(z); }
};

template <class T>
using Faddeeva = OnComplex<FaddeevaFormula<T>>;

template <class T>
struct ErfcxFormula {
  template <class P>
  static EXPSUM_INLINE Complex<P> evaluate(Complex<P> z) {
    return FaddeevaFormula<T>::evaluate(Complex<P>{-z.im, z.re});
  }

  static Parts special(Parts z) { return special_erfcx(z); }
};

template <class T>
using ComplexErfcx = OnComplex<ErfcxFormula<T>>;

// The conjugate of erfc, in the first quadrant.
template <class P>
EXPSUM_INLINE Complex<P> mirrored_erfc(Complex<P> a) {
  const auto [re, im] = times_gaussian(a, in_quadrant<FaddeevaConstants>(a.im, a.re, P(0)));
  return {select(is_zero(a.re), P(1), re), im};
}

struct ErfcFormula {
  template <class P>
  static EXPSUM_INLINE Complex<P> evaluate(Complex<P> z) {
    const auto [re, im] = mirrored_erfc(Complex<P>{abs(z.re), abs(z.im)});
    return {select(is_negative(z.re), P(2) - re, re), times_sign(im, -z.im)};
  }

  static Parts special(Parts z) { return special_erfc(z); }
};

template <class>
using ComplexErfc = OnComplex<ErfcFormula>;

// Beside the imaginary axis, the 1 in 1 - erfc(z) cancels against the residue's share of erfc,
// which is 2p / (1 + p). So the two are taken together, as (1 - p) / (1 + p). This is the conjugate
// of that, in the first quadrant. Its real part is (1 - |p|²) / |1 + p|².
template <class P>
EXPSUM_INLINE Complex<P> one_less_residue(Complex<P> a) {
  const auto counts = a.re < FaddeevaConstants::kPoleHeight;
  if (!any(counts)) {
    return {1, 0};
  }
  const P x = only_if(counts, a.re);
  const P size = only_if(counts, residue_size<FaddeevaConstants>(x));
  const Complex<P> turn = half_turn_by<FaddeevaConstants>(grid_of<FaddeevaConstants>(a.im).rest);
  P deficit = neg_mul_add(size, size, 1);
  if (const auto cancels = size > 0.5; any(cancels)) {
    deficit = select(cancels, -evaluate(Expm1<double>{}, x * (-8 * std::numbers::pi)), deficit);
  }
  const P inverse = P(1) / mul_add(size, mul_add(turn.re, 2, size), 1);
  return {deficit * inverse, only_if(counts, (size + size) * turn.im * inverse)};
}

// For |z| < 1 it is a series.
struct ErfFormula {
  template <class P>
  static EXPSUM_INLINE Complex<P> evaluate(Complex<P> z) {
    const Complex<P> a = {abs(z.re), abs(z.im)};
    const Complex<P> inside = {min(a.re, 1), min(a.im, 1)};
    const auto is_small = mul_add(inside.re, inside.re, inside.im * inside.im) < 1;
    Complex<P> erf = {0, 0};
    if (any(!is_small)) {
      const Complex<P> rest = times_gaussian(a, without_residue<FaddeevaConstants>(a.im, a.re));
      const Complex<P> pole = one_less_residue(a);
      erf = {unless(is_zero(a.re), pole.re - rest.re), pole.im + rest.im};
    }
    if (any(is_small)) {
      erf = select(is_small,
                   times(inside, polynomial(squared(inside), FaddeevaConstants::kErfSeries)), erf);
    }
    return {times_sign(erf.re, z.re), times_sign(erf.im, z.im)};
  }

  static Parts special(Parts z) { return special_erf(z); }
};

template <class>
using ComplexErf = OnComplex<ErfFormula>;

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
