// The way from a call on one register of EXPSUM_BITS bits to a kernel.
//
// That is the register kernel if the active target has one, and otherwise its array kernel. So the
// bits are those of the span API, whatever instruction set the caller was compiled for.
#pragma once

#include <bit>
#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>

#include "src/generated/entries.h"
#include "src/vectors/exports.h"

namespace expsum::vectors {
namespace {

#ifdef __x86_64__
constexpr std::string_view kRegisterTarget = EXPSUM_BITS == 512 ? "avx512" : "avx2";
#else
constexpr std::string_view kRegisterTarget = "neon";
#endif

inline bool runs_register_kernels() {
  const std::string_view target = detail::kTargetNames[detail::active_target()];
  return EXPSUM_BITS == 512 ? target == kRegisterTarget : target != "scalar";
}

template <class Vector>
[[gnu::always_inline]] inline auto* lanes(Vector& vector) {
  return reinterpret_cast<std::remove_reference_t<decltype(vector[0])>*>(&vector);
}

template <class Vector>
constexpr std::size_t kLanes =
    sizeof(Vector) / sizeof(std::remove_reference_t<decltype(std::declval<Vector&>()[0])>);

// kArrays is a function's way to its array kernels, and kKernel points to its register kernel.
template <const auto& kArrays, const auto& kKernel, class Result, class... Vectors>
struct Route {
  using Kernel = std::remove_cvref_t<decltype(kKernel)>;

  EXPSUM_CALL static Result by_arrays(Vectors... x) {
    Result result;
    if constexpr (std::is_class_v<Result>) {
      kArrays.array(lanes(x)..., lanes(result.first), lanes(result.second),
                    kLanes<decltype(result.first)>);
    } else {
      kArrays.array(lanes(x)..., lanes(result), kLanes<Result>);
    }
    return result;
  }

  static Kernel best() {
    if constexpr (detail::is_built(kRegisterTarget)) {
      if (runs_register_kernels()) {
        return kKernel;
      }
    }
    return by_arrays;
  }

  EXPSUM_CALL static Result first_call(Vectors... x) {
    __atomic_store_n(&pointer, best(), __ATOMIC_RELAXED);
    return next()(x...);
  }

  static inline constinit Kernel pointer = first_call;

  // best(), at the cost of one load.
  [[gnu::always_inline]] static Kernel next() {
    return __atomic_load_n(&pointer, __ATOMIC_RELAXED);
  }
};

// For Numba. All lanes share the parameter, which comes as its bits: LLVM's vectoriser aborts on a
// floating-point argument that all lanes share.
template <class Function, class Vector>
[[gnu::always_inline]] EXPSUM_CALL inline Vector with_parameter(const Function& f, Vector x,
                                                                std::uint64_t bits) {
  f.prepared(lanes(x), lanes(x), kLanes<Vector>, std::bit_cast<double>(bits));
  return x;
}

#ifndef __x86_64__
// Arm's ABI also has float variants for half a register.
[[gnu::always_inline]] inline Float4 twice(Float2 x) { return Float4{x[0], x[1], x[0], x[1]}; }
[[gnu::always_inline]] inline Float2 lower_half(Float4 x) { return Float2{x[0], x[1]}; }
[[gnu::always_inline]] inline Two<Float2> lower_half(const Two<Float4>& x) {
  return {lower_half(x.first), lower_half(x.second)};
}
#endif

}  // namespace
}  // namespace expsum::vectors
