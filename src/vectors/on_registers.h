// A function's kernel on one vector, as the symbols on registers call it.
#pragma once

#include "kernels/simd/input-inl.h"
#include "src/vectors/types.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class Kernel, class T, class Vector>
struct OnRegisters {
  using Tag = hn::FixedTag<T, sizeof(Vector) / sizeof(T)>;
  using P = PackOf<Tag, 1>;

  static EXPSUM_INLINE P pack(Vector x) { return {hn::Vec<Tag>{x}}; }
  static EXPSUM_INLINE Vector raw(P y) { return y.reg[0].raw; }
  static EXPSUM_INLINE vectors::Two<Vector> raw(Pair<P> y) { return {raw(y.first), raw(y.second)}; }

  // Out of line, so that the ordinary path saves no register.
  template <class Result, class... Vectors>
  EXPSUM_CONVENTION static HWY_NOINLINE Result any(Vectors... x) {
    return raw(evaluate_any(Kernel{}, together(pack(x)...)));
  }

  template <class Result, class... Vectors>
  EXPSUM_CONVENTION static Result call(Vectors... x) {
    if (HWY_UNLIKELY(!is_ordinary(Kernel{}, together(pack(x)...)))) {
      return any<Result>(x...);
    }
    return raw(Kernel::template evaluate<Input::kOrdinary>(together(pack(x)...)));
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
