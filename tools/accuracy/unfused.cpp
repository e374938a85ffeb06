// Built as a shared library, which keeps these kernels apart from the real ones of the same names.

#include "tools/accuracy/unfused.h"

#define EXPSUM_WITHOUT_FMA
#include "kernels/functions/all-inl.h"
#include "src/targets/entries.h"

namespace expsum::accuracy {

FloatKernel unfused(std::string_view name) {
  using namespace kernels::HWY_NAMESPACE;
  for (const auto& [known, kernel] : {
           std::pair<std::string_view, FloatKernel>{"erf",
                                                    entries::Unary<Erf<float>, float>::array},
           {"erfc", entries::Unary<Erfc<float>, float>::array},
           {"exp", entries::Unary<Exp<float>, float>::array},
           {"log", entries::Unary<Log<float>, float>::array},
           {"normal_cdf", entries::Unary<NormalCdf<float>, float>::array},
           {"erfinv", entries::Unary<Erfinv<float>, float>::array},
           {"erfcinv", entries::Unary<Erfcinv<float>, float>::array},
           {"normal_quantile", entries::Unary<NormalQuantile<float>, float>::array},
       }) {
    if (name == known) {
      return kernel;
    }
  }
  return nullptr;
}

}  // namespace expsum::accuracy
