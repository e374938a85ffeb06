// tanpi(x) = tan(π x): the shared tangent of x = n/4 + rest, with r = π rest in two parts.
//
// Multiples of 1/2 are not ordinary. They are the poles, and the zeros, whose sign is that of
// sin(π x) cos(π x).

#if defined(EXPSUM_KERNELS_FUNCTIONS_TANPI_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_TANPI_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_TANPI_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_TANPI_INL_H
#endif

#include "../core/half_turn-inl.h"
#include "../core/tangent-inl.h"
#include "../tables/slopes.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Tanpi {
  template <class P>
  static EXPSUM_INLINE bool is_ordinary(P x) {
    constexpr T kToHalves = kRounder<T> / 2;
    return all_within(x, Range<T>{kTiny<T>, kAllWhole<T> / 8}) &&
           !any(((x + kToHalves) - kToHalves).equals(x));
  }

  template <class P>
  requires kIsDouble<T>
  static EXPSUM_INLINE Tangent<P> start(P x) { return of_moderate(x); }

  template <class P>
  static EXPSUM_INLINE P finish(const Tangent<P>& stage) {
    return stage.finish();
  }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      return of_moderate(x).finish();
    } else {
      const auto turns = HalfTurns<P>::template of<kInput>(magnitude<kInput>(x, kLargest<T>));
      const auto pole = abs(turns.r).equals(0.5);
      const P y = select(is_zero(turns.r), with_sign(P(0), turns.cosine_sign()),
                         of_moderate(unless(pole, turns.r)).finish());
      return with_domain_errors(with_linear_start(times_sign(y, x), x, Slopes<T>::kPi), x, pole,
                                with_sign(infinity<P>(), turns.r ^ x), is_infinite(x));
    }
  }

 private:
  template <class P>
  static EXPSUM_INLINE Tangent<P> of_moderate(P x) {
    const auto [coded, rest] = Nearest<P>::to(x, kRounder<T> / 4);
    constexpr auto kPi = Slopes<T>::kPi;
    return Tangent<P>::start({bits(coded), extended_product(rest, kPi[0], kPi[1])});
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
