// erfcinv(q) = erfinv(1 - q), from the shared inverse. 1 - q is not rounded.

#if defined(EXPSUM_KERNELS_FUNCTIONS_ERFCINV_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_ERFCINV_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_ERFCINV_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_ERFCINV_INL_H
#endif

#include "../core/inverse_tail-inl.h"

namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Erfcinv : InverseOfTail<T, false> {};

}  // namespace expsum::kernels::HWY_NAMESPACE

#endif
