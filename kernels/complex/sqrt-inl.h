// √z = t + iy / (2t) for x >= 0, and |y| / (2t) ± it for x < 0,   t = √((|x| + |z|) / 2).
//
// Nothing cancels. The sign of the imaginary part is that of y, also on the cut.

#if defined(EXPSUM_KERNELS_COMPLEX_SQRT_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_COMPLEX_SQRT_INL_H
#undef EXPSUM_KERNELS_COMPLEX_SQRT_INL_H
#else
#define EXPSUM_KERNELS_COMPLEX_SQRT_INL_H
#endif

#include "polar-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct ComplexSqrt : OnThePlane {
  template <class P>
  struct Stage {
    Pair<P> z;
    P t;
  };

  template <class P>
  static EXPSUM_INLINE Stage<P> start(Pair<P> z) {
    return {z, larger_part<Input::kOrdinary>(z)};
  }

  template <class P>
  static EXPSUM_INLINE Pair<P> finish(const Stage<P>& stage) {
    return arranged(stage.z, stage.t, abs(stage.z.second) / (stage.t + stage.t));
  }

  template <Input kInput, class P>
  static EXPSUM_INLINE Pair<P> evaluate(Pair<P> z) {
    if constexpr (kInput == Input::kOrdinary) {
      return finish(start(z));
    } else {
      const auto [x, y] = z;
      const auto finite = is_finite(x) & is_finite(y);
      const P rise = only_if(finite, abs(y));
      const P t = of_finite(only_if(finite, abs(x)), rise);
      const P other = rise / max(t + t, kSmallestNormal<T>);
      return arranged(z,
                      select(is_infinite(x) | is_infinite(y), infinity<P>(), abs(with_nans(t, z))),
                      select(is_infinite(y), infinity<P>(), abs(with_nans(other, z))));
    }
  }

 private:
  template <Input kInput, class P>
  static EXPSUM_INLINE P larger_part(Pair<P> z) {
    return sqrt((abs(z.first) + Hypot<T>::template evaluate<kInput>(z)) * T{0.5});
  }

  // Near the ends of the range, from z times an even power of two.
  template <class P>
  static EXPSUM_INLINE P of_finite(P x, P y) {
    const auto tiny = max(x, y) < kScaledNormal<T>;
    const auto huge = max(x, y) > kLargest<T> / 4;
    const P factor = select(huge, P(0.25), 1);
    const auto scaled = [&](P a) EXPSUM_LAMBDA {
      return select(tiny, scale_up(only_if(tiny, a)), unless(tiny, a) * factor);
    };
    const P t = larger_part<Input::kAny>(Pair<P>{scaled(x), scaled(y)});
    return t * select(tiny, P(power_of_two<T>(-kHeadroom<T> / 2)), select(huge, P(2), 1));
  }

  template <class P>
  static EXPSUM_INLINE Pair<P> arranged(Pair<P> z, P t, P other) {
    const auto is_left = is_negative(z.first);
    return {select(is_left, other, t), with_sign(select(is_left, t, other), z.second)};
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
