// The sums' entry points for the target EXPSUM_TARGET_NAME.

#include "src/targets/sums.h"
#include "kernels/simd/array-inl.h"
#include "kernels/sums/convolution-inl.h"
#include "kernels/sums/direct_sum-inl.h"
#include "kernels/sums/erf_sum-inl.h"
#include "kernels/sums/expansion-inl.h"
#include "kernels/sums/gauss_transform-inl.h"
#include "kernels/sums/gaussian_sum-inl.h"
#include "kernels/sums/general_sum-inl.h"
#include "kernels/sums/log_sum-inl.h"
#include "kernels/sums/reciprocal_sum-inl.h"
#include "kernels/sums/stream-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {
namespace {

template <class Kernel>
void array(const typename Kernel::Plan* plan, const double* x, double* y, std::size_t count) {
  apply<double>(Kernel{*plan}, x, y, count);
}

template <class Kernel>
double index(const typename Kernel::Plan* plan, double x) {
  return hn::GetLane(Kernel{*plan}.index(SinglePack<double>(x)).reg[0]);
}

void general(const GeneralPlan* plan, const double* x, double* y, std::size_t count) {
  apply_any<double>(GeneralSum{*plan}, x, y, count);
}

template <class Kernel>
constexpr detail::PiecewiseEntries<typename Kernel::Plan> kEntry = {array<Kernel>, index<Kernel>};

}  // namespace
}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

namespace expsum::detail::EXPSUM_TARGET_NAME {

namespace code = kernels::HWY_NAMESPACE;

constinit const PiecewiseEntries<kernels::ReciprocalPlan> reciprocal_sum =
    code::kEntry<code::ReciprocalSum>;
constinit const PiecewiseEntries<kernels::LogPlan> log_sum = code::kEntry<code::LogSum>;
constinit const PiecewiseEntries<kernels::GaussianPlan> gaussian_sum =
    code::kEntry<code::GaussianSum>;
constinit const PiecewiseEntries<kernels::ErfPlan> erf_sum = code::kEntry<code::ErfSum>;
constinit const GeneralEntries general_sum = {code::general};
constinit const ConvolutionEntries convolution = {code::sweep_group, code::sweep_gaussian,
                                                  code::add_lanes};
constinit const StreamEntries stream = {code::find_decay, code::add_to_stream, code::read_stream};
constinit const PlaneEntries plane = {code::sum_directly, code::add_product,
                                      code::continue_chebyshev, code::column_products,
                                      code::fold_matrix};

}  // namespace expsum::detail::EXPSUM_TARGET_NAME
