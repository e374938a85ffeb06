// Defines a function's kernels on the vector types that the target EXPSUM_TARGET_NAME serves. For
// each function, CMake writes a file that includes this one and the kernel, and ends in
// EXPSUM_DEFINE_REGISTERS.
#pragma once

#include "kernels/simd/input-inl.h"
#include "src/vectors/types.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// The kernel itself, or of one with a variance, that for a variance of 1.
template <class Kernel>
auto without_parameter() {
  if constexpr (requires { typename Kernel::Default; }) {
    return typename Kernel::Default{};
  } else {
    return Kernel{};
  }
}

template <class Given, class T, class Vector>
struct OnRegisters {
  using Kernel = decltype(without_parameter<Given>());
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

#define EXPSUM_SIGNATURE_Unary(Vector) Vector, Vector
#define EXPSUM_SIGNATURE_WithVariance(Vector) Vector, Vector
#define EXPSUM_SIGNATURE_Binary(Vector) Vector, Vector, Vector
#define EXPSUM_SIGNATURE_TwoResults(Vector) Two<Vector>, Vector

#define EXPSUM_DEFINE_FOR(Shape, name, Kernel, T, Vector)                                  \
  namespace expsum::vectors {                                                              \
  extern constinit const Pointers<Vector>::Shape name##_on_##Vector =                      \
      kernels::HWY_NAMESPACE::OnRegisters<kernels::HWY_NAMESPACE::Kernel<T>, T,            \
                                          Vector>::call<EXPSUM_SIGNATURE_##Shape(Vector)>; \
  }

#if HWY_MAX_BYTES == 64
#define EXPSUM_DEFINE_REGISTERS(...) \
  EXPSUM_DEFINE_FOR(__VA_ARGS__, double, Double8) EXPSUM_DEFINE_FOR(__VA_ARGS__, float, Float16)
#elif HWY_MAX_BYTES == 32
#define EXPSUM_DEFINE_REGISTERS(...)              \
  EXPSUM_DEFINE_FOR(__VA_ARGS__, double, Double2) \
  EXPSUM_DEFINE_FOR(__VA_ARGS__, float, Float4)   \
  EXPSUM_DEFINE_FOR(__VA_ARGS__, double, Double4) EXPSUM_DEFINE_FOR(__VA_ARGS__, float, Float8)
#else
#define EXPSUM_DEFINE_REGISTERS(...) \
  EXPSUM_DEFINE_FOR(__VA_ARGS__, double, Double2) EXPSUM_DEFINE_FOR(__VA_ARGS__, float, Float4)
#endif
