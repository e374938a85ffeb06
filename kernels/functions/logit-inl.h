// logit(x) = log q,   q = x / (1 - x).
//
// The rest of the division is handed to the logarithm with q, times q + 1, which is 1 / (1 - x).
// Very near 1/2 that rest is too rough, and the result is 4x - 2.

#if defined(EXPSUM_KERNELS_FUNCTIONS_LOGIT_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_LOGIT_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_LOGIT_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_LOGIT_INL_H
#endif

#include "../core/log-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Logit {
  static constexpr Range<T> ordinary() { return {kTiny<T>, 1, Signs::kPositive}; }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      return inside<kInput>(x, x, P(0));
    } else {
      const auto interior = (bits(x) > 0) & (bits(x) < bits_of(T{1}));
      const P p = select(interior, x, 0.5);
      const auto tiny = is_below(p, kTiny<T>);
      const P y = inside<kInput>(select(tiny, scale_up(p), p), unless(tiny, p),
                                 only_if(tiny, P(kHeadroom<T>)));
      const auto pole = is_zero(x) | bits(x).equals(bits_of(T{1}));
      return with_domain_errors(y, x, pole, select(is_zero(x), -infinity<P>(), infinity<P>()),
                                !(interior | pole));
    }
  }

 private:
  static constexpr T kLinear = power_of_two<T>(kIsDouble<T> ? -28 : -13);

  // log(above 2^-offset / (1 - p))
  template <Input kInput, class P>
  static EXPSUM_INLINE P inside(P above, P p, P offset) {
    const P below = P(1) - p;
    const P q = above / below;
    const P rest =
        neg_mul_add(q, (P(1) - below) - p, cancelling_neg_mul_add<true>(q, below, above));
    const P line = mul_sub(p, 4, 2);
    return select(abs(line) < kLinear, line,
                  logarithm_of_sum<kInput>(Extended<P>{q, mul_add(rest, q, rest)}, offset));
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
