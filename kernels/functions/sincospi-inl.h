// sincospi(x): the bits of sinpi and cospi. The compiler merges their reductions.

#if defined(EXPSUM_KERNELS_FUNCTIONS_SINCOSPI_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_SINCOSPI_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_SINCOSPI_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_SINCOSPI_INL_H
#endif

#include "cospi-inl.h"
#include "sinpi-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Sincospi {
  static constexpr int kAvx2Registers = 2;

  static constexpr Range<T> ordinary() { return Sinpi<T>::ordinary(); }

  template <Input kInput, class P>
  static EXPSUM_INLINE Pair<P> evaluate(P x) {
    return {Sinpi<T>::template evaluate<kInput>(x), Cospi<T>::template evaluate<kInput>(x)};
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
