// sigmoid(x) = 1 / (1 + e^-x): the shared logistic quotient, rounded once.

#if defined(EXPSUM_KERNELS_FUNCTIONS_SIGMOID_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_SIGMOID_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_SIGMOID_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_SIGMOID_INL_H
#endif

#include "../core/logistic-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Sigmoid {
  static constexpr Window<T> ordinary() { return {kLogisticReach<T>}; }

  template <class P>
  static EXPSUM_INLINE Logistic<P> start(P x) {
    return from(Exponential<P>::of(-x));
  }

  template <class P>
  static EXPSUM_INLINE P finish(const Logistic<P>& logistic) {
    return mul_add(logistic.q, logistic.correction(), logistic.q);
  }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      return finish(start(x));
    } else {
      const P z = with_sign(magnitude<kInput>(x, kExpLimit<T>), -x);
      const auto either = NearOrFar<P>::of(max(z, -kLogisticReach<T>));
      return select(either.is_far, either.far_value(), finish(from(either.e)));
    }
  }

 private:
  template <class P>
  static EXPSUM_INLINE Logistic<P> from(const Exponential<P>& e) {
    const P power = e.eighths.power();
    return Logistic<P>::start(e, ordered_sum(max(power, 1), min(power, 1)));
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
