// The functions' entry points for the target EXPSUM_TARGET_NAME.

#include "kernels/functions/all-inl.h"
#include "kernels/simd/array-inl.h"
#include "src/targets/target.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {
namespace {

template <class Kernel, class T>
struct Plain {
  static void array(const T* x, T* y, std::size_t count, double /*variance*/) {
    apply(Kernel{}, x, y, count);
  }
  static T value(T x, double /*variance*/) { return apply_to_value(Kernel{}, x); }
};

template <class Kernel, class T>
struct WithVariance {
  using Default = Plain<typename Kernel::Default, T>;

  static void array(const T* x, T* y, std::size_t count, double variance) {
    return variance == 1 ? Default::array(x, y, count, 1) : apply(Kernel(variance), x, y, count);
  }
  static T value(T x, double variance) {
    return variance == 1 ? Default::value(x, 1) : apply_to_value(Kernel(variance), x);
  }
};

template <template <class, class> class Entry, template <class> class Kernel>
constexpr detail::FunctionEntries kEntries = {
    {Entry<Kernel<double>, double>::array, Entry<Kernel<double>, double>::value},
    {Entry<Kernel<float>, float>::array, Entry<Kernel<float>, float>::value}};

#define EXPSUM_PLAIN(name, Kernel, ...) kEntries<Plain, Kernel>,
#define EXPSUM_WITH_VARIANCE(name, Kernel, ...) kEntries<WithVariance, Kernel>,
constexpr detail::FunctionKernels kAll = {EXPSUM_FUNCTION_LIST(EXPSUM_PLAIN, EXPSUM_WITH_VARIANCE)};

}  // namespace
}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

namespace expsum::detail::EXPSUM_TARGET_NAME {
constinit const FunctionKernels kFunctions = kernels::HWY_NAMESPACE::kAll;
}
