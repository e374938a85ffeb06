// m + log(1 + e^-a) for a >= 0, which is both softplus and logaddexp:
//
//   log(1 + e^-a) = 2 atanh(q / 2) = q + q³ p(q²),   q = 1 / (1/2 + e^a) <= 2/3.
//
// That is relatively accurate for large a, and needs no logarithm. The second term is under 4%.

#if defined(EXPSUM_KERNELS_CORE_SOFTPLUS_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_SOFTPLUS_INL_H
#undef EXPSUM_KERNELS_CORE_SOFTPLUS_INL_H
#else
#define EXPSUM_KERNELS_CORE_SOFTPLUS_INL_H
#endif

#include "../tables/softplus.h"
#include "logistic-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class P>
struct SoftMaximum {
  using T = Lane<P>;

  P m;
  Logistic<P> logistic;

  // e is e^a, for an a up to kLogisticReach.
  static EXPSUM_INLINE SoftMaximum start(P m, const Exponential<P>& e) {
    return {m, Logistic<P>::start(e, ordered_sum(e.eighths.power(), T{0.5}))};
  }

  EXPSUM_INLINE P finish() const {
    const P square = floored_square(logistic.q);
    const P excess =
        mul_add(square, polynomial(square, SoftplusTable<T>::kTail), logistic.correction());
    const auto [high, low] = exact_sum(m, logistic.q);
    return high + mul_add(logistic.q, excess, low);
  }

  // For a finite m, and an a up to about kExpLimit.
  static EXPSUM_INLINE P of_any(P m, P a) {
    const auto either = NearOrFar<P>::of(a);
    return select(either.is_far, m + either.far_value(), start(m, either.e).finish());
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
