// J and Y of the orders 0 and 1. Far out each is an amplitude times the cosine of a phase. The
// phase starts from the exact reduction of x, so it holds for huge x, and near a root the result
// keeps many more digits than a float has.

#if defined(EXPSUM_KERNELS_BESSEL_OSCILLATING_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_BESSEL_OSCILLATING_INL_H
#undef EXPSUM_KERNELS_BESSEL_OSCILLATING_INL_H
#else
#define EXPSUM_KERNELS_BESSEL_OSCILLATING_INL_H
#endif

#include "../core/sine-inl.h"
#include "forms-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// The angle x - π/4 + shift, for |shift| <= π/4.
template <class P>
EXPSUM_INLINE Angle<P> shifted_angle(const Angle<P>& x, P shift) {
  constexpr auto kQuarter = AngleTable<double>::kQuarterTurn;
  const auto is_behind = x.r.high + shift < 0;
  const P half = select(is_behind, P(0.5), -0.5);
  const auto [moved, moved_low] = exact_sum(x.r.high, half * kQuarter[0]);
  const auto [high, low] = exact_sum(moved, shift);
  return {x.steps - only_if(is_behind, Bits<P>(1)),
          exact_sum(high, mul_add(half, kQuarter[1] + kQuarter[2], (moved_low + low) + x.r.low))};
}

template <class P>
HWY_NOINLINE Angle<P> outlined_angle(const P& x) {
  return Angle<P>::template of<Input::kAny>(x);
}

struct FixedOscillating {
  using Shared = FixedOscillating;
  static constexpr std::size_t kGroups = 1;

  FixedForm form;
  const decltype(BesselJ0Table<double>::kFar)* far;
  const decltype(BesselJ0Table<double>::kPhase)* phase;
  int quarters;

  template <Input kInput, class P>
  EXPSUM_INLINE P evaluate(P x) const {
    return with_special_arguments(*this, x, 0);
  }

  template <class P>
  HWY_NOINLINE P of_positive(const P& x) const {
    const auto is_near = x < FixedForm::Any::kFirst;
    const auto is_far = x > form.reach;
    P y = 0;
    if (any(!(is_near | is_far))) {
      const auto [high, low] =
          from_the_table(form, min(max(x, FixedForm::Any::kFirst), form.reach));
      y = high + low;
    }
    if (any(is_far)) {
      y = select(is_far, far_out(max(x, form.reach)), y);
    }
    if (any(is_near)) {
      const auto [high, low] = near_zero(form, min(x, FixedForm::Any::kFirst));
      y = select(is_near, high + low, y);
    }
    return y;
  }

 private:
  template <class P>
  EXPSUM_INLINE P far_out(P x) const {
    const Angle<P> whole = any(!is_below(x, kOrdinaryAngle<double>))
                               ? outlined_angle(x)
                               : Angle<P>::template of<Input::kOrdinary>(x);
    const auto [factor, t] = FarStart<P>::of(form, x);
    const P square = t * t;
    Angle<P> angle = shifted_angle(whole, t * polynomial(square, *phase));
    angle.steps = angle.steps - quarters;
    const P cosine = sine_or_cosine<AngleTable<double>::kCosineRows>(angle);
    const P low = mul_add(factor.high * square, polynomial(square, *far), factor.low);
    return dominant_mul_add(cosine, factor.high, cosine * low);
  }
};

template <template <class> class Table>
struct OscillatingFrom : FixedOscillating {
  using Of = Table<double>;
  constexpr OscillatingFrom()
      : FixedOscillating{FixedForm::of<Of>(), &Of::kFar, &Of::kPhase, Of::kQuarters} {}
};

template <class T>
using BesselJ0 = OscillatingFrom<BesselJ0Table>;
template <class T>
using BesselJ1 = OscillatingFrom<BesselJ1Table>;
template <class T>
using BesselY0 = OscillatingFrom<BesselY0Table>;
template <class T>
using BesselY1 = OscillatingFrom<BesselY1Table>;

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
