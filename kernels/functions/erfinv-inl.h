// erfinv(x), from the shared inverse.

#if defined(EXPSUM_KERNELS_FUNCTIONS_ERFINV_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_ERFINV_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_ERFINV_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_ERFINV_INL_H
#endif

#include "../core/inverse_double-inl.h"
#include "../core/inverse_float-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Erfinv {
  static constexpr bool kIsShort = true;

  static constexpr Range<T> ordinary() { return {kTiny<T>, 1}; }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      return inverse_centre(x);
    } else {
      const auto interior = is_below(x, 1);
      const P a = max(only_if(interior, abs(x)), kTiny<T>);
      const P y =
          with_linear_start(with_sign(inverse_centre(a), x), x, Constants<T>::kErfinvSlopeExcess);
      const auto pole = bits(abs(x)).equals(bits_of(T{1}));
      return with_domain_errors(y, x, pole, with_sign(infinity<P>(), x), !(interior | pole));
    }
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
