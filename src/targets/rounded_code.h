// The code of the entry points of the correctly rounded floats, for the target that is compiled.
#pragma once

#include "kernels/rounded/estimates/all.h"
#include "kernels/rounded/ties-inl.h"
#include "src/targets/code.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <template <class> class Kernel, class Hard>
struct Rounded {
  using InDouble = CodeOfOne<Kernel<double>, double>;

  static Paths without_ties(const double* x, double* y, std::size_t count) {
    using P = NarrowPack<double>;
    InDouble::array(x, y, count);
    if constexpr (HasTies<Kernel>) {
      for (std::size_t i = 0; i < count; i += P::kLanes) {
        (P::load(y + i) * Ties<Kernel>::factor(P::load(x + i))).store(y + i);
      }
    }
    return Paths::kGeneralToo;
  }

  static constexpr ThroughDouble kThroughDouble = {without_ties, Hard::kInputs};

  static Paths array(const float* x, float* y, std::size_t count) {
    if constexpr (HasEstimate<Kernel>) {
      apply<float>(Estimated<Kernel>{&kThroughDouble}, x, y, count);
    } else {
      kThroughDouble(x, y, count);
    }
    return Paths::kGeneralToo;
  }

  static float value(float x) {
    if (HWY_LIKELY(!kernels::is_nan(x))) {
      const double near = InDouble::value(x);
      if (HWY_LIKELY(rounds_plainly(near))) {
        return static_cast<float>(near);
      }
    }
    kThroughDouble(&x, &x, 1);
    return x;
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
