// The terms e^x of a row, scaled so that the largest is near 1.
//
// x - max(x) would be rounded, and cost a small term most of its digits. So the scale is a power of
// two, 2^-whole. Only a maximum so large that the difference is exact is subtracted.
//
// In an ordinary row nothing comes near underflow. For any other, the terms are 2^kHeadroom larger,
// which changes no digit.

#if defined(EXPSUM_KERNELS_REDUCTIONS_TERMS_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_REDUCTIONS_TERMS_INL_H
#undef EXPSUM_KERNELS_REDUCTIONS_TERMS_INL_H
#else
#define EXPSUM_KERNELS_REDUCTIONS_TERMS_INL_H
#endif

#include "../core/exp-inl.h"
#include "cells-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <Input kInput, class T>
class Terms {
 public:
  using P = NarrowPack<T>;

  static constexpr int kExponent = kInput == Input::kOrdinary ? 0 : kHeadroom<T>;

  // A NaN may pass.
  static EXPSUM_INLINE bool are_ordinary(Pair<P> extremes) {
    constexpr T kSpread = kIsDouble<T> ? 512 : 40;
    const auto [least, top] = extremes;
    return !any(!(is_near(top) & (least > top - kSpread)));
  }

  EXPSUM_INLINE explicit Terms(P top)
      : shift_(kInput == Input::kOrdinary ? P(0) : unless(is_near(top), top)),
        top_(kInput == Input::kOrdinary ? top : only_if(is_near(top), top)),
        whole_(mul_add(top_, Constants<T>::kLog2E, kRounder<T>) - (kRounder<T> + kExponent)) {}

  // A NaN gives a NaN, and so does an infinite maximum.
  template <class Q>
  EXPSUM_INLINE Q operator()(Q x) const {
    if constexpr (kInput == Input::kOrdinary) {
      return of_shifted(x);
    } else {
      const Q z = x - repeated<Q>(shift_);
      const Q least = repeated<Q>(top_ - kReach);
      return of_shifted(select(z < least, least, z));
    }
  }

  EXPSUM_INLINE P largest() const { return of_shifted(top_); }

 private:
  // So far below the maximum, 2^34 terms together are under half of the smallest subnormal number.
  static constexpr T kReach = kIsDouble<T> ? 832 : 128;

  static EXPSUM_INLINE auto is_near(P top) { return is_below(top, 2 * kReach); }

  template <class Q>
  EXPSUM_INLINE Q of_shifted(Q z) const {
    const auto [eighths, excess] = Exponential<Q>::of_large(z);
    const Q power = eighths.minus(repeated<Q>(whole_)).power();
    return mul_add(power, excess, power);
  }

  P shift_;
  P top_;  // Less the shift.
  P whole_;
};

// `result`, but the one quiet NaN wherever `cause` is any NaN.
template <class P>
EXPSUM_INLINE P with_nan_from(P cause, P result) {
  return select(is_nan(cause), quiet_nan<P>(), result);
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
