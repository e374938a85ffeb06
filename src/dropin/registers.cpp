// Compiled once for each SIMD target, which defines the kernels of the widths that it serves.

#include "src/dropin/registers.h"

#include "kernels/functions/erf-inl.h"
#include "kernels/functions/erfc-inl.h"
#include "kernels/functions/exp-inl.h"
#include "kernels/functions/log-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {
namespace {

template <class Vector, class T, class Kernel>
struct OnRegister {
  using Tag = hn::FixedTag<T, sizeof(Vector) / sizeof(T)>;
  using P = PackOf<Tag, 1>;

  static EXPSUM_INLINE P pack(Vector x) { return {hn::Vec<Tag>{x}}; }

  // Out of line, so that the ordinary path saves no register.
  EXPSUM_CONVENTION static HWY_NOINLINE Vector any(Vector x) {
    return evaluate_any(Kernel{}, pack(x)).reg[0].raw;
  }

  EXPSUM_CONVENTION static Vector call(Vector x) {
    if (HWY_UNLIKELY(!all_within(pack(x), Kernel::ordinary()))) {
      return any(x);
    }
    return Kernel::template evaluate<Input::kOrdinary>(pack(x)).reg[0].raw;
  }
};

#define EXPSUM_ENTRY(name, Kernel, ...) OnRegister<Vector, T, Kernel<T>>::call,
template <class Vector, class T>
constexpr dropin::Kernels<Vector> kAll = {EXPSUM_DROPIN_LIST(EXPSUM_ENTRY)};

}  // namespace
}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

namespace expsum::dropin {

using kernels::HWY_NAMESPACE::kAll;

#if HWY_MAX_BYTES == 64
constinit const Kernels<Double8> kDouble8 = kAll<Double8, double>;
constinit const Kernels<Float16> kFloat16 = kAll<Float16, float>;
#else
constinit const Kernels<Double2> kDouble2 = kAll<Double2, double>;
constinit const Kernels<Float4> kFloat4 = kAll<Float4, float>;
#endif
#if HWY_MAX_BYTES == 32
constinit const Kernels<Double4> kDouble4 = kAll<Double4, double>;
constinit const Kernels<Float8> kFloat8 = kAll<Float8, float>;
#endif

}  // namespace expsum::dropin
