// For each shape: the code of the entry points, made from a kernel, for the target that is
// compiled.
#pragma once

#include "kernels/simd/array-inl.h"
#include "src/dispatch.h"
#include "src/targets/shapes.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE::entries {

template <class Kernel, class T>
struct Unary {
  static Paths array(const T* x, T* y, std::size_t count) {
    return apply<T>(Kernel{}, x, y, count);
  }
  static T value(T x) { return apply_to_value<T>(Kernel{}, x); }
};

template <class Kernel, class T>
struct WithVariance {
  using Default = Unary<typename Kernel::Default, T>;

  static Paths array(const T* x, T* y, std::size_t count, double variance) {
    return variance == 1 ? Default::array(x, y, count) : apply<T>(Kernel(variance), x, y, count);
  }
  static T value(T x, double variance) {
    return variance == 1 ? Default::value(x) : apply_to_value<T>(Kernel(variance), x);
  }
};

template <class Kernel, class T>
struct Binary {
  static Paths array(const T* x, const T* y, T* out, std::size_t count) {
    return apply<T>(Kernel{}, together(x, y), out, count);
  }
  static T value(T x, T y) { return apply_to_value<T>(Kernel{}, x, y); }
};

template <class Kernel, class T>
struct TwoResults {
  static Paths array(const T* x, T* first, T* second, std::size_t count) {
    return apply<T>(Kernel{}, x, together(first, second), count);
  }
  static std::pair<T, T> value(T x) {
    const auto [first, second] = evaluate(Kernel{}, SinglePack<T>(x));
    return {hn::GetLane(first.reg[0]), hn::GetLane(second.reg[0])};
  }
};

template <class Entries, class Code>
constexpr Entries pointers_to() {
  if constexpr (EXPSUM_AVX512 && detail::kValuesSkipAvx512) {
    return {Code::array, nullptr};
  } else {
    return {Code::array, Code::value};
  }
}

}  // namespace expsum::kernels::HWY_NAMESPACE::entries
HWY_AFTER_NAMESPACE();
