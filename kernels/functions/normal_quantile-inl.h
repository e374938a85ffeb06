// normal_quantile(p) = -√2 erfcinv(2p), from the shared inverse. The √2 adds no rounding.

#if defined(EXPSUM_KERNELS_FUNCTIONS_NORMAL_QUANTILE_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_NORMAL_QUANTILE_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_NORMAL_QUANTILE_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_NORMAL_QUANTILE_INL_H
#endif

#include "../core/inverse_tail-inl.h"

namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct NormalQuantile : InverseOfTail<T, true> {};

}  // namespace expsum::kernels::HWY_NAMESPACE

#endif
