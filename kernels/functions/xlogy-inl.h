// xlogy(x, y) = x log y. The logarithm has 12 extra bits, so only the last rounding counts.

#if defined(EXPSUM_KERNELS_FUNCTIONS_XLOGY_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_XLOGY_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_XLOGY_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_XLOGY_INL_H
#endif

#include "../core/weighted_log-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Xlogy {
  template <class P>
  static EXPSUM_INLINE bool is_ordinary(Pair<P> point) {
    return is_ordinary_weight(point.first) && all_within(point.second, kPreciseLogRange<T>);
  }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(Pair<P> point) {
    const auto [x, y] = point;
    if constexpr (kInput == Input::kOrdinary) {
      return weighted(x, precise_logarithm<kInput>(y));
    } else {
      return weighted(point, AnyLog<P>{.scaled = precise_logarithm_of_any(abs(y)),
                                       .binade = 0,
                                       .sign = only_if(is_below(y, 1), P(-1)),
                                       .is_zero = bits(y).equals(bits_of(T{1})),
                                       .is_pole = is_zero(y),
                                       .is_infinite = is_zero(y) | is_infinite(y),
                                       .is_outside = is_negative(y) & !is_zero(y)});
    }
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
