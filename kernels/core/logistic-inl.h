// 1 / (c + e^z) for c = 1 or 1/2, from which sigmoid and softplus follow.
//
// The denominator keeps its rounding errors, and they and the rest of the division make a relative
// correction. So little is added to the error of the exponential.

#if defined(EXPSUM_KERNELS_CORE_LOGISTIC_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_LOGISTIC_INL_H
#undef EXPSUM_KERNELS_CORE_LOGISTIC_INL_H
#else
#define EXPSUM_KERNELS_CORE_LOGISTIC_INL_H
#endif

#include "exp-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// Beyond ±kLogisticReach, the smaller of c and e^z is negligible. Within, nothing underflows.
template <class T>
inline constexpr T kLogisticReach = kIsDouble<T> ? 512 : 48;

// The quotient is q (1 + correction()).
template <class P>
struct Logistic {
  Extended<P> below;
  P q;

  // `sum` is c + e.eighths.power().
  static EXPSUM_INLINE Logistic start(const Exponential<P>& e, Extended<P> sum) {
    const auto [high, low] = extended_mul_add(e.eighths.power(), e.excess, sum.high);
    return {{high, low + sum.low}, P(1) / high};
  }

  EXPSUM_INLINE P correction() const {
    return neg_mul_add(q, below.low, cancelling_neg_mul_add<true>(q, below.high, 1));
  }
};

// For a general path, one exponential that serves two kinds of lane. For z up to kLogisticReach it
// is e^z. From there to kExpLimit the quotient is e^-z, and it is that.
template <class P>
struct NearOrFar {
  using T = Lane<P>;

  typename P::Truth is_far;
  Exponential<P> e;

  static EXPSUM_INLINE NearOrFar of(P z) {
    const auto is_far = z > kLogisticReach<T>;
    const auto [eighths, excess] = Exponential<P>::of(select(is_far, -z, z));
    return {is_far, {eighths.plus(only_if(is_far, P(kHeadroom<T>))), excess}};
  }

  EXPSUM_INLINE P far_value() const { return scale_down<Input::kAny>(e.value()); }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
