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

HWY_BEFORE_NAMESPACE();
namespace expsum::detail::HWY_NAMESPACE {

// The compiler vectorises this for the target.
template <class From, class To>
[[gnu::flatten]] void convert(const From* x, To* y, std::size_t count) {
  for (std::size_t i = 0; i < count; ++i) {
    y[i] = static_cast<To>(x[i]);
  }
}

}  // namespace expsum::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#define EXPSUM_DEFINE_CONVERSIONS(name, H)                                                         \
  namespace expsum::detail::for_##name::EXPSUM_TARGET_NAME {                                       \
    constinit const Conversions<H> conversions = {HWY_NAMESPACE::convert, HWY_NAMESPACE::convert}; \
  }

EXPSUM_DEFINE_CONVERSIONS(float16, Float16)
EXPSUM_DEFINE_CONVERSIONS(bfloat16, BFloat16)
