// atanh(x) = log(q) / 2,   q = (1 + |x|) / (1 - |x|).
//
// The rest of the division is handed to the logarithm with q, times (q + 1) / 2, which is 1 / (1 -
// |x|).

#if defined(EXPSUM_KERNELS_FUNCTIONS_ATANH_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_ATANH_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_ATANH_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_ATANH_INL_H
#endif

#include "../core/log-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Atanh {
  static constexpr Range<T> ordinary() { return {kNearlyLinear<T>, 1}; }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      return inside(abs(x), x);
    } else {
      const auto interior = is_below(x, 1);
      const P y = inside(max(only_if(interior, abs(x)), kNearlyLinear<T>), x);
      const auto pole = bits(abs(x)).equals(bits_of(T{1}));
      return with_domain_errors(with_identity_start(y, x, kNearlyLinear<T>), x, pole,
                                with_sign(infinity<P>(), x), !(interior | pole));
    }
  }

 private:
  template <class P>
  static EXPSUM_INLINE P inside(P a, P sign) {
    const Extended<P> above = ordered_sum(P(1), a);
    const P below = P(1) - a;
    const P q = above.high / below;
    const P rest = division_rest(above, {below, (P(1) - below) - a}, q);
    return logarithm_of_sum<Input::kOrdinary>(Extended<P>{q, rest * mul_add(q, 0.5, 0.5)}) *
           with_sign(P(0.5), sign);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
