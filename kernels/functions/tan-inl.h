// tan(x) = (a + b t) / (b - a t),   t = tan r,   x = n π/4 + r,
//
// where a / b = tan(n π/4) and both are 0 or ±1. t is r plus at most 6%, and both sides of the
// fraction keep their rounding errors. The quotient is corrected by the rest of the division.

#if defined(EXPSUM_KERNELS_FUNCTIONS_TAN_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_TAN_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_TAN_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_TAN_INL_H
#endif

#include "../core/angle-inl.h"
#include "../core/polynomial-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Tan {
  static constexpr auto ordinary() { return ordinary_angles<T>(); }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    const auto angle = Angle<P, 1>::template of<kInput>(x);
    const auto [r, low] = angle.r;
    const P square = r * r;
    const P excess = mul_add(r * square, polynomial(square, AngleTable<T>::kTangent), low);
    const P t = r + excess;

    const auto direction = look_up<P, AngleTable<T>::kDirections>(angle.steps);
    const P a = direction.template column<0>();
    const P b = direction.template column<1>();
    const P above = mul_add(b, t, a);
    const P below = neg_mul_add(a, t, b);
    const P above_low = mul_add(b, excess, mul_add(b, r, a - above));
    const P below_low = neg_mul_add(a, excess, neg_mul_add(a, r, b - below));

    const P inverse = P(1) / below;
    const P q = above * inverse;
    const P y = mul_add(division_rest<P>({above, above_low}, {below, below_low}, q), inverse, q);
    return with_special_angles<kInput>(y, x, x);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
