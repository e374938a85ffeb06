// The functions on xsimd batches of double and float:
//
//   const xsimd::batch<double> y = expsum::erf(x);
//
// Link the CMake target expsum::registers. The kernels are inlined if your compiler flags give
// Highway a target with FMA that is as wide as the batch, as -march=native does. Otherwise each
// call goes to the library. Either way the bits are those of the span API.
#pragma once

#include <expsum/function_list.h>
#include <expsum/highway-inl.h>

#include <array>
#include <expsum/functions.hpp>
#include <xsimd/xsimd.hpp>

namespace expsum {

// Compilers turn the trips through `lanes` into nothing.
#define EXPSUM_ON_BATCHES(name, ...)                                                           \
  template <class T, class Arch, class... Variance>                                            \
  inline xsimd::batch<T, Arch> name(const xsimd::batch<T, Arch>& x, Variance... variance) {    \
    constexpr std::size_t kLanes = xsimd::batch<T, Arch>::size;                                \
    std::array<T, kLanes> lanes;                                                               \
    x.store_unaligned(lanes.data());                                                           \
    if constexpr (EXPSUM_INLINES_KERNELS && HWY_NATIVE_FMA && sizeof lanes <= HWY_MAX_BYTES) { \
      namespace hn = hwy::HWY_NAMESPACE;                                                       \
      const hn::FixedTag<T, kLanes> d;                                                         \
      hn::StoreU(HWY_NAMESPACE::name(d, hn::LoadU(d, lanes.data()), variance...), d,           \
                 lanes.data());                                                                \
    } else {                                                                                   \
      name(std::span<T>(lanes), variance...);                                                  \
    }                                                                                          \
    return xsimd::batch<T, Arch>::load_unaligned(lanes.data());                                \
  }

EXPSUM_FUNCTION_LIST(EXPSUM_ON_BATCHES, EXPSUM_ON_BATCHES)

#undef EXPSUM_ON_BATCHES

}  // namespace expsum
