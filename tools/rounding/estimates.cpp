#include "tools/rounding/estimates.h"

#include "kernels/functions/all-inl.h"
#include "kernels/rounded/estimates/all.h"
#include "tools/generated/names.h"

namespace expsum::accuracy {
namespace {

namespace simd = kernels::HWY_NAMESPACE;

template <template <class> class Kernel>
double estimate(double x) {
  if constexpr (simd::HasEstimate<Kernel>) {
    if (any(simd::Estimated<Kernel>::is_covered(simd::SinglePack<float>(static_cast<float>(x))))) {
      return simd::hn::GetLane(simd::Estimate<Kernel>::of(simd::SinglePack<double>(x)).reg[0]);
    }
  }
  return 0;
}

}  // namespace

std::vector<double> estimates(std::string_view name, const std::vector<double>& x) {
  std::vector<double> y(x.size());
#define EXPSUM_ESTIMATE(known, Kernel, ...)                                \
  if (name == #known) {                                                    \
    std::transform(x.begin(), x.end(), y.begin(), estimate<simd::Kernel>); \
  }
  EXPSUM_ROUNDED_NAMES(EXPSUM_ESTIMATE)
  return y;
}

}  // namespace expsum::accuracy
