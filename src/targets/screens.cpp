// The screens for the target EXPSUM_TARGET_NAME.

#include "src/targets/screens.h"

#include "kernels/screens/suspects-inl.h"

namespace expsum::detail::EXPSUM_TARGET_NAME {

constinit const Screen<double> double_screen = {kernels::HWY_NAMESPACE::first_unsettled<double>,
                                                kernels::HWY_NAMESPACE::replace<double>,
                                                kernels::HWY_NAMESPACE::classify<double>};
constinit const Screen<float> float_screen = {kernels::HWY_NAMESPACE::first_unsettled<float>,
                                              kernels::HWY_NAMESPACE::replace<float>,
                                              kernels::HWY_NAMESPACE::classify<float>};

}  // namespace expsum::detail::EXPSUM_TARGET_NAME
