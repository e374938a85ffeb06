// erfc(x): the shared tail at |x|, and 2 less that for negative x.

#if defined(EXPSUM_KERNELS_FUNCTIONS_ERFC_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_ERFC_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_ERFC_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_ERFC_INL_H
#endif

#include "../core/tail-inl.h"
#include "../tables/erfc.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Erfc {
  static constexpr Window<T> ordinary() { return {kIsDouble<T> ? 26.5 : 9.125}; }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    const auto tail = Tail<ErfcTable<T>, P>::at(magnitude<kInput>(x, ErfcTable<T>::kLimit));
    return reflect<kInput, false>(tail.rounded(), x, 1);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
