// Built as a shared library, which keeps these kernels apart from the real ones of the same names.

#include "tools/accuracy/unfused.h"

#define EXPSUM_WITHOUT_FMA
#include "kernels/functions/all-inl.h"
#include "src/targets/code.h"
#include "tools/generated/names.h"

namespace expsum::accuracy {

FloatKernel unfused(std::string_view name) {
  using namespace kernels::HWY_NAMESPACE;
#define EXPSUM_FIND(known, Kernel, ...)            \
  if (name == #known) {                            \
    return CodeOfOne<Kernel<float>, float>::array; \
  }
  EXPSUM_MONOTONE_NAMES(EXPSUM_FIND)
  return nullptr;
}

}  // namespace expsum::accuracy
