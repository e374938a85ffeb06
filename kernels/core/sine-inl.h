// The sine and cosine of one reduced angle, |r| <= π/4:
//
//   sin r = r + r³ S(r²),   cos r = 1 - r²/2 + r⁴ C(r²).
//
// The low part of r enters to first order, and -r²/2 is not rounded on its own. r or 1 is added
// last; what comes before is under 0.3, and its rounding costs up to a quarter of an ULP.

#if defined(EXPSUM_KERNELS_CORE_SINE_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_SINE_INL_H
#undef EXPSUM_KERNELS_CORE_SINE_INL_H
#else
#define EXPSUM_KERNELS_CORE_SINE_INL_H
#endif

#include "angle-inl.h"
#include "polynomial-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class P>
struct SineAndCosine {
  using T = Lane<P>;

  Bits<P> quadrant;
  P sine_of_rest;
  P cosine_of_rest;

  template <Input kInput>
  static EXPSUM_INLINE SineAndCosine of(P x) {
    const auto angle = Angle<P>::template of<kInput>(x);
    const auto [r, low] = angle.r;
    const P square = r * r;
    const P cube = r * square;
    const P sine = r + mul_add(cube, polynomial(square, AngleTable<T>::kSine), low);
    const P quartic = r * mul_sub(cube, polynomial(square, AngleTable<T>::kCosine), low);
    return {angle.steps, sine, dominant_mul_add(r * T{-0.5}, r, quartic) + 1};
  }

  EXPSUM_INLINE P sine() const { return in_quadrant(quadrant, sine_of_rest, cosine_of_rest); }
  EXPSUM_INLINE P cosine() const { return in_quadrant(quadrant + 1, cosine_of_rest, sine_of_rest); }

 private:
  // `even` or `odd` as the angle's quadrant is, negative if `turned` is 2 or 3 modulo 4.
  EXPSUM_INLINE P in_quadrant(Bits<P> turned, P even, P odd) const {
    return times_sign(select_by_bit<0>(quadrant, odd, even),
                      from_bits(shift_left<8 * sizeof(T) - 2>(turned)));
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
