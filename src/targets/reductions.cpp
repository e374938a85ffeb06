// The reductions' entry points for the target EXPSUM_TARGET_NAME.

#include "src/targets/reductions.h"

#include "kernels/reductions/logsumexp-inl.h"
#include "kernels/reductions/rows-inl.h"
#include "kernels/reductions/softmax-inl.h"

#define EXPSUM_DEFINE_REDUCTION(name, Kernel, T)                                 \
  namespace expsum::detail::for_##T::EXPSUM_TARGET_NAME {                        \
    constinit const Reduction<T> name = {                                        \
        kernels::HWY_NAMESPACE::reduce_rows<kernels::HWY_NAMESPACE::Kernel, T>}; \
  }

EXPSUM_REDUCTION_LIST(EXPSUM_DEFINE_REDUCTION, double)
EXPSUM_REDUCTION_LIST(EXPSUM_DEFINE_REDUCTION, float)
