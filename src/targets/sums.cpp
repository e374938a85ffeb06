// The sums' entry points for the target EXPSUM_TARGET_NAME.

#include "kernels/simd/array-inl.h"
#include "kernels/sums/erf_sum-inl.h"
#include "kernels/sums/gaussian_sum-inl.h"
#include "kernels/sums/general_sum-inl.h"
#include "kernels/sums/log_sum-inl.h"
#include "kernels/sums/reciprocal_sum-inl.h"
#include "src/targets/target.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {
namespace {

template <class Kernel>
void array(const typename Kernel::Plan& plan, const double* x, double* y, std::size_t count) {
  apply(Kernel{plan}, x, y, count);
}

template <class Kernel>
double index(const typename Kernel::Plan& plan, double x) {
  return hn::GetLane(Kernel{plan}.index(SinglePack<double>(x)).reg[0]);
}

void general(const GeneralPlan& plan, const double* x, double* y, std::size_t count) {
  apply_any(GeneralSum{plan}, x, y, count);
}

template <class Kernel>
constexpr detail::SumEntry<typename Kernel::Plan> kEntry = {array<Kernel>, index<Kernel>};

constexpr detail::SumKernels kAll = {kEntry<ReciprocalSum>, kEntry<LogSum>, kEntry<GaussianSum>,
                                     kEntry<ErfSum>, general};

}  // namespace
}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

namespace expsum::detail::EXPSUM_TARGET_NAME {
constinit const SumKernels kSums = kernels::HWY_NAMESPACE::kAll;
}
