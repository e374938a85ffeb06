// exp2(x): the shared exponential, whose reduction is exact in this base.
//
// At an integer the error before the last rounding is far below a quarter of an ULP, so the result
// is exact.

#if defined(EXPSUM_KERNELS_FUNCTIONS_EXP2_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_EXP2_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_EXP2_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_EXP2_INL_H
#endif

#include "../core/exp-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Exp2 : PowerOfBase<T, Exp2<T>> {
  static constexpr T kOrdinary = kIsDouble<T> ? 1021 : 125;
  static constexpr T kLimit = kIsDouble<T> ? 1080 : 152;

  // For floats, the wider range keeps more of the small arguments off the general path.
  static constexpr auto ordinary() {
    if constexpr (kIsDouble<T>) {
      return Window<T>{kOrdinary};
    } else {
      return Range<T>{kTiny<T>, kOrdinary};
    }
  }

  template <class P>
  static EXPSUM_INLINE Exponential<P> of(P x) {
    return Exponential<P>::of_base_2(x);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
