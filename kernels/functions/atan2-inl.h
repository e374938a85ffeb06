// atan2(y, x), from the smaller s and the larger l of |x| and |y|.
//
// The angle from the nearer axis is the shared arc tangent of s / l up to 1/2, and above that π/4
// plus that of (s - l) / (s + l), whose numerator is exact.

#if defined(EXPSUM_KERNELS_FUNCTIONS_ATAN2_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_ATAN2_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_ATAN2_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_ATAN2_INL_H
#endif

#include "../core/arc-inl.h"
#include "../core/plane-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// Unit has angle(count, direction, arc), for count π/4 ± arc, and sliver(b, a) for an angle b / a.
template <class T, class Unit>
struct Atan2In {
  static constexpr bool kGuesses = true;

  template <class P>
  struct Stage {
    P y;
    P count;  // Of π/4.
    P direction;
    ArcTangent<P> arc;
  };

  template <class P>
  static EXPSUM_INLINE bool is_ordinary(Pair<P> point) {
    return are_moderate(point);
  }

  template <class P>
  static EXPSUM_INLINE Stage<P> start(Pair<P> point) {
    const auto [y, x] = point;
    const P small = smaller_magnitude(y, x);
    const P large = larger_magnitude(y, x);
    const auto diagonal = small + small > large;
    // The angle from the nearer axis is mirrored at the diagonal, and then at the y axis.
    const P side = abs(x) - abs(y);
    const P from_diagonal = unless(diagonal, times_sign(P(-1), side));
    return {y, times_sign(from_diagonal - 1, x) + 2, with_sign(P(1), side ^ x),
            ArcTangent<P>::start(minus_if(diagonal, small, large),
                                 ordered_sum(large, only_if(diagonal, small)))};
  }

  template <class P>
  static EXPSUM_INLINE P finish(const Stage<P>& stage) {
    return with_sign(Unit::angle(stage.count, stage.direction, stage.arc.finish()), stage.y);
  }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(Pair<P> point) {
    if constexpr (kInput == Input::kOrdinary) {
      return finish(start(point));
    } else {
      const auto [y, x] = point;
      // Beside an infinity, a finite number counts as 0. The origin lies on the x axis.
      const auto finite = is_finite(x) & is_finite(y);
      const P rise = select(finite, abs(y), unless(is_finite(y), P(1)));
      const P run = select(finite & !is_zero(y), abs(x), unless(is_finite(x) & !is_zero(y), P(1)));
      const Bits<P> binade = binade_of<T>(max(unbounded_bits(rise), unbounded_bits(run)));
      const P a = scaled(run, binade, kLeast);
      const P b = scaled(rise, binade, kLeast);
      // A smaller angle is the quotient itself, which may be subnormal.
      const auto sliver = b.equals(kLeast) & !is_negative(x);
      P angle = any(!sliver) ? finish(start(Pair<P>{b, with_sign(a, x)})) : b;
      if (any(sliver)) {
        const P raised = scaled(rise, binade - kHeadroom<T> * kExponentUnit<T>, kVanishing);
        const P slope = Unit::sliver(only_if(sliver & !is_zero(rise), raised), a);
        angle = select(sliver, scale_down<kInput>(slope), angle);
      }
      return with_nans(with_sign(angle, y), point);
    }
  }

 private:
  static constexpr T kLeast = power_of_two<T>(-2 * kPlaneReach<T> - 2);
  // From here down, scale_down gives 0.
  static constexpr T kVanishing = kScaledNormal<T> * power_of_two<T>(-kFractionBits<T> - 2);

  // a with `binade` taken off its bits, but at least `least`.
  template <class P>
  static EXPSUM_INLINE P scaled(P a, Bits<P> binade, T least) {
    return from_bits(max(unbounded_bits(a), binade + bits_of(least)) - binade);
  }
};

struct Atan2Radians {
  template <class P>
  static EXPSUM_INLINE P angle(P count, P direction, Extended<P> arc) {
    return turned<1>(count, direction, arc);
  }

  template <class P>
  static EXPSUM_INLINE P sliver(P b, P a) {
    return b / a;
  }
};

template <class T>
struct Atan2 : Atan2In<T, Atan2Radians> {};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
