// softmax = e^x / the sum of e^x.
//
// The terms are stored, and then multiplied by a reciprocal in two parts. That is as good as a
// division: equal elements get exactly 1/n rounded, and no result exceeds 1.

#if defined(EXPSUM_KERNELS_REDUCTIONS_SOFTMAX_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_REDUCTIONS_SOFTMAX_INL_H
#undef EXPSUM_KERNELS_REDUCTIONS_SOFTMAX_INL_H
#else
#define EXPSUM_KERNELS_REDUCTIONS_SOFTMAX_INL_H
#endif

#include "terms-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

struct Softmax {
  static constexpr bool kMaps = true;

  template <Input kInput, class T, class P>
  static EXPSUM_INLINE P run(const Cells<T>& cells, const T* x, T* y, P top) {
    const Terms<kInput, T> terms(top);
    const auto [sum, rest] = cells.template total<true>(x, y, terms);
    constexpr T kUnscale = power_of_two<T>(-Terms<kInput, T>::kExponent);
    const P below = sum * kUnscale;
    const P high = P(1) / below;
    const P low =
        high * neg_mul_add(high, rest * kUnscale, cancelling_neg_mul_add<true>(high, below, 1));
    const auto divided = [=](P term)
                             EXPSUM_LAMBDA { return dominant_mul_add(term, high, term * low); };
    if constexpr (kInput == Input::kOrdinary) {
      cells.map(y, y, divided);
    } else {
      // A smaller term gives 0 just the same.
      const P least = below * (kScaledNormal<T> * power_of_two<T>(-kFractionBits<T> - 2));
      cells.map(y, y, [=](P term) EXPSUM_LAMBDA {
        return with_nan_from(below, scale_down<kInput>(divided(max(term, least))));
      });
    }
    return sum;
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
