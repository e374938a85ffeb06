// logaddexp(x, y) = log(e^x + e^y) = max(x, y) + log(1 + e^-|x - y|).
//
// The difference is rounded, which costs under a sixth of an ULP of 1.

#if defined(EXPSUM_KERNELS_FUNCTIONS_LOGADDEXP_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_LOGADDEXP_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_LOGADDEXP_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_LOGADDEXP_INL_H
#endif

#include "../core/log-inl.h"
#include "../core/plane-inl.h"
#include "../core/softplus-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Logaddexp {
  static constexpr bool kGuesses = true;

  template <class P>
  static EXPSUM_INLINE bool is_ordinary(Pair<P> point) {
    return are_moderate(point);
  }

  // An ordinary maximum is too large for a term beyond kLogisticReach to count.
  template <class P>
  static EXPSUM_INLINE SoftMaximum<P> start(Pair<P> point) {
    const auto [x, y] = point;
    return SoftMaximum<P>::start(max(x, y),
                                 Exponential<P>::of(min_magnitude(x - y, kLogisticReach<T>)));
  }

  template <class P>
  static EXPSUM_INLINE P finish(const SoftMaximum<P>& stage) {
    return stage.finish();
  }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(Pair<P> point) {
    if constexpr (kInput == Input::kOrdinary) {
      return finish(start(point));
    } else {
      const P x = unless(is_nan(point.first), point.first);
      const P y = unless(is_nan(point.second), point.second);
      const P larger = max(x, y);
      const auto counts = is_below(larger, kLarge<T>);  // Beyond, the maximum is the result.
      const P m = only_if(counts, larger);
      const P a = min(m - only_if(counts, min(x, y)), kExpLimit<T>);
      const P sum = SoftMaximum<P>::of_any(m, unless(a < kTiny<T> * kTiny<T>, a));
      return with_nans(select(counts, sum, larger), point);
    }
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
