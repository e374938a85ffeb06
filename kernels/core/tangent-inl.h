// The tangent of n π/4 + r, as (a + b t) / (b - a t) with t = tan r.
//
// a / b = tan(n π/4), and both are 0 or ±1. t is r plus at most 6%. It is rounded so that both
// sides of the fraction are exact, and what that takes off comes back through the derivative,
// (a² + b²) / (b - a t)². The quotient is corrected by the rest of the division too.

#if defined(EXPSUM_KERNELS_CORE_TANGENT_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_TANGENT_INL_H
#undef EXPSUM_KERNELS_CORE_TANGENT_INL_H
#else
#define EXPSUM_KERNELS_CORE_TANGENT_INL_H
#endif

#include "angle-inl.h"
#include "polynomial-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class P>
struct Tangent {
  using T = Lane<P>;

  P above;
  P below;
  P inverse;   // Of below.
  P lost;      // What the rounding took off t.
  P diagonal;  // a² + b² - 1

  static EXPSUM_INLINE Tangent start(const Angle<P, 1>& angle) {
    const auto [r, low] = angle.r;
    const P square = r * r;
    const P excess = mul_add(r * square, polynomial(square, AngleTable<T>::kTangent), low);

    const auto direction = look_up<P, AngleTable<T>::kDirections>(angle.steps);
    const P a = direction.template column<0>();
    const P b = direction.template column<1>();
    const P diagonal = direction.template column<2>();
    const P t = neg_mul_add(diagonal, 1.5, mul_add(diagonal, 1.5, r) + excess);
    const P below = neg_mul_add(a, t, b);
    return {mul_add(b, t, a), below, P(1) / below, (r - t) + excess, diagonal};
  }

  EXPSUM_INLINE P finish() const {
    const P q = above * inverse;
    const P rest = cancelling_neg_mul_add<true>(q, below, above);
    return mul_add(mul_add(mul_add(diagonal, lost, lost), inverse, rest), inverse, q);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
