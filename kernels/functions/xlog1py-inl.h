// xlog1py(x, y) = x log(1 + y),   log(1 + y) = log s + q - q² / 2,
//
// where s is 1 + y rounded, and q is its rounding error over s. Near y = 0, q can be all of the
// result, so the rest of that division is kept too. Below kTiny the logarithm is y itself.

#if defined(EXPSUM_KERNELS_FUNCTIONS_XLOG1PY_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_XLOG1PY_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_XLOG1PY_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_XLOG1PY_INL_H
#endif

#include "../core/log-inl.h"
#include "../core/weighted_log-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Xlog1py {
  template <class P>
  static EXPSUM_INLINE bool is_ordinary(Pair<P> point) {
    const auto [x, y] = point;
    return is_ordinary_weight(x) && all_within(y, Range<T>{kTiny<T>, kLarge<T>}) &&
           all_above_minus(y, 1);
  }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(Pair<P> point) {
    const auto [x, y] = point;
    if constexpr (kInput == Input::kOrdinary) {
      return weighted(x, of_one_plus<kInput>(y));
    } else {
      const auto tiny = is_below(y, kTiny<T>);
      const auto below = is_negative(y) & !is_below(y, 1);
      const auto pole = bits(y).equals(bits_of(T{-1}));
      const auto [a, offset] = Normalized<P>::moderated(magnitude<kInput>(y, kLargest<T>));
      const auto [high, low] = of_one_plus<kInput>(select(below, P(1), with_sign(a, y)), -offset);
      const Bits<P> word = unbounded_bits(select(tiny, abs(y), 1));
      const Bits<P> binade = binade_of<T>(word);
      return weighted(point, AnyLog<P>{.scaled = {select(tiny, from_bits(word - binade), high),
                                                  unless(tiny, low)},
                                       .binade = binade,
                                       .sign = y,
                                       .is_zero = is_zero(y),
                                       .is_pole = pole,
                                       .is_infinite = pole | is_infinite(y),
                                       .is_outside = below & !pole});
    }
  }

 private:
  // log((1 + y) 2^exponent)
  template <Input kInput, class P>
  static EXPSUM_INLINE Extended<P> of_one_plus(P y, Like<P> exponent = 0) {
    const auto [s, error] = exact_sum(y, 1);
    const P q = error / s;
    const Extended<P> log = precise_logarithm<kInput>(s, exponent);
    const auto [high, low] = exact_sum(log.high, q);
    const P small = mul_add(q, q * T{-0.5}, cancelling_neg_mul_add<true>(q, s, error));
    return {high, (low + log.low) + small};
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
