// tan(x) = (a + b t) / (b - a t),   t = tan r,   x = n π/4 + r,
//
// where a / b = tan(n π/4) and both are 0 or ±1. t is r plus at most 6%. It is rounded so that both
// sides of the fraction are exact, and what that takes off comes back through the derivative,
// (a² + b²) / (b - a t)². The quotient is corrected by the rest of the division too.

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
  static constexpr bool kGuesses = true;

  template <class P>
  struct Fraction {
    P above;
    P below;
    P inverse;   // Of below.
    P lost;      // What the rounding took off t.
    P diagonal;  // a² + b² - 1
  };

  static constexpr auto ordinary() { return ordinary_angles<T>(); }

  // Floats are divided too fast for two stages to pay.
  template <class P>
  requires kIsDouble<T>
  static EXPSUM_INLINE Fraction<P> start(P x) { return fraction<Input::kOrdinary>(x); }

  template <class P>
  static EXPSUM_INLINE P finish(const Fraction<P>& f) {
    const P q = f.above * f.inverse;
    const P rest = cancelling_neg_mul_add<true>(q, f.below, f.above);
    return mul_add(mul_add(mul_add(f.diagonal, f.lost, f.lost), f.inverse, rest), f.inverse, q);
  }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    return with_special_angles<kInput>(finish(fraction<kInput>(x)), x, x);
  }

 private:
  template <Input kInput, class P>
  static EXPSUM_INLINE Fraction<P> fraction(P x) {
    const auto angle = Angle<P, 1>::template of<kInput>(x);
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
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
